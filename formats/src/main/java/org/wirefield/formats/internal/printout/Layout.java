package org.wirefield.formats.internal.printout;

/** Whose printout to write. */
public enum Layout {
    /** That of nec2c, whose readers split rows at spaces. A number too long for its field widens it. */
    NEC2C,
    /** That of the Fortran NEC-2D, whose readers count columns. Fields keep their widths, and lines end in CRLF. */
    NEC2D
}
