package org.wirefield.geometry;

/** A model is wrong, unsupported or too large. The message reads {@code file:line: cause; remedy}. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final String reason;

    public ModelException(String reason) {
        this(Origin.NONE, reason);
    }

    public ModelException(Origin origin, String reason) {
        super(origin.locate(reason));
        this.file = origin.file();
        this.line = origin.line();
        this.reason = reason;
    }

    public Origin origin() {
        return new Origin(file, line);
    }

    /** The message without its file and line. */
    public String reason() {
        return reason;
    }

    /** This fault placed at {@code origin}, unless it has a place already. */
    public ModelException at(Origin origin) {
        return file.isEmpty() ? new ModelException(origin, reason) : this;
    }
}
