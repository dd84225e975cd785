package org.wirefield.formats.internal.printout;

/** A card's name and numbers, as a printout repeats them. Fields count from 0, and missing ones are 0. */
public record CardImage(String name, double[] fields) {
    public double real(int field) {
        return field < fields.length ? fields[field] : 0;
    }

    public int integer(int field) {
        return (int) Math.round(real(field));
    }
}
