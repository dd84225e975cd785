package org.wirefield.validation.internal.claims;

/**
 * One row of the validation, as it is printed.
 *
 * @param where in the report, or in another source
 * @param exact the independent value; empty when the row is about the report's words
 * @param holds whether our value is within the tolerance of the exact one, or else of the report's
 */
public record Claim(
        String where, String subject, String reported, String exact, String ours, String tolerance, boolean holds) {}
