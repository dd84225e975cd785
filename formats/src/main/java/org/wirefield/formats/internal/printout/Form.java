package org.wirefield.formats.internal.printout;

/**
 * Some lines of a printout in both layouts, as patterns in the manner of printf: {@code %5d}, {@code %9.4f},
 * {@code %11.4E} and {@code %6s} (set left) take the next value, {@code %_} passes over a number, and {@code %%} is a percent sign.
 */
record Form(String nec2c, String nec2d) {
    /** One that is alike in both. */
    Form(String both) {
        this(both, both);
    }

    String in(Layout layout) {
        return layout == Layout.NEC2C ? nec2c : nec2d;
    }
}
