package org.wirefield.formats.internal.eznec;

import java.nio.ByteBuffer;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/**
 * A stretch of the file, read by offsets from its start. It knows what it holds, so that every refusal has a place.
 *
 * @param name as EZNEC's user knows it, such as "wire 3"
 */
record Fields(Origin origin, ByteBuffer file, int start, int length, String name) {
    /** A part of this stretch, under another name. */
    Fields part(int offset, int size, String partName) {
        return new Fields(origin, file, at(offset, size), size, partName);
    }

    int int16(int offset) {
        return file.getShort(at(offset, 2));
    }

    int int32(int offset) {
        return file.getInt(at(offset, 4));
    }

    char letter(int offset) {
        return (char) (file.get(at(offset, 1)) & 0xff);
    }

    /** One of the allowed letters. A zero byte is read as a space. */
    char choice(int offset, String allowed, String what) {
        char letter = letter(offset) == 0 ? ' ' : letter(offset);
        if (allowed.indexOf(letter) < 0) {
            throw damaged(
                    offset,
                    what + " has the code " + (int) letter(offset) + ", which is none of the letters "
                            + String.join(", ", allowed.strip().split("")));
        }
        return letter;
    }

    /** A float as the decimal that was typed: 14.175, not 14.17500019. */
    double number(int offset, String what) {
        float value = file.getFloat(at(offset, 4));
        if (!Float.isFinite(value)) {
            throw damaged(offset, what + " is not a finite number");
        }
        return Double.parseDouble(Float.toString(value)) + 0.0;
    }

    double notNegative(int offset, String what) {
        double value = number(offset, what);
        if (value < 0) {
            throw error(offset, what + " is negative; correct it in EZNEC");
        }
        return value;
    }

    /** For a value that a user can have typed. */
    ModelException error(int offset, String causeAndRemedy) {
        return new ModelException(origin, name + ", at byte " + (start + offset) + ": " + causeAndRemedy);
    }

    /** For what EZNEC cannot have written. */
    ModelException damaged(int offset, String cause) {
        return error(offset, cause + "; the file is cut or damaged, so copy it again or save it anew in EZNEC");
    }

    /** Gives a refusal by the model's own types this place. */
    ModelException placed(ModelException fault) {
        return fault.origin().file().isEmpty() ? error(0, fault.reason()) : fault;
    }

    private int at(int offset, int size) {
        if (offset < 0 || size < 0 || size > length - offset) {
            throw damaged(length, "it ends before all its values");
        }
        return start + offset;
    }
}
