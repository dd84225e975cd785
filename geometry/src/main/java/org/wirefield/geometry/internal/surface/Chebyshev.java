package org.wirefield.geometry.internal.surface;

/** Turns values at a grid of Chebyshev's points into a polynomial in two variables. */
final class Chebyshev {
    private static final int MOST = Patch.HIGHEST_DEGREE;

    /** By degree n: from the values at its n + 1 points to the coefficients of T₀ to Tₙ. */
    private static final double[][][] TRANSFORMS = new double[MOST + 1][][];

    /** By power, its share in each of T₀ to Tₙ. */
    private static final double[][] POWERS = new double[MOST + 1][MOST + 1];

    static {
        for (int n = 1; n <= MOST; n++) {
            TRANSFORMS[n] = new double[n + 1][n + 1];
            for (int l = 0; l <= n; l++) {
                for (int i = 0; i <= n; i++) {
                    TRANSFORMS[n][l][i] = Math.cos(Math.PI * ((n - i) * l % (2 * n)) / n)
                            * (i % n == 0 ? 1 : 2)
                            / (l % n == 0 ? 2 * n : n);
                }
            }
        }
        POWERS[0][0] = 1;
        POWERS[1][1] = 1;
        for (int l = 2; l <= MOST; l++) {
            for (int power = 0; power <= l; power++) {
                POWERS[power][l] = (power > 0 ? 2 * POWERS[power - 1][l - 1] : 0) - POWERS[power][l - 2];
            }
        }
    }

    private Chebyshev() {}

    /** Point i of n + 1 on [0, 1], which include both ends. */
    static double node(int i, int n) {
        return (1 - Math.cos(Math.PI * i / n)) / 2;
    }

    /** The coefficients of the powers of 2u − 1 and 2v − 1, up to the last degrees above 1 whose terms matter. */
    static double[][][] powers(double[][][] values, double negligible) {
        int rows = values.length;
        int columns = values[0].length;
        double[][][] series = turned(turned(values, TRANSFORMS[rows - 1], rows), TRANSFORMS[columns - 1], columns);
        int keptRows = 2;
        int keptColumns = 2;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                double[] term = series[i][j];
                if (Math.abs(term[0]) + Math.abs(term[1]) + Math.abs(term[2]) > negligible) {
                    keptRows = Math.max(keptRows, i + 1);
                    keptColumns = Math.max(keptColumns, j + 1);
                }
            }
        }
        return turned(turned(series, POWERS, keptRows), POWERS, keptColumns);
    }

    /** Applies the first n rows and columns of a matrix to the first index, which becomes the second. */
    private static double[][][] turned(double[][][] grid, double[][] matrix, int n) {
        double[][][] result = new double[grid[0].length][n][3];
        for (int j = 0; j < result.length; j++) {
            for (int l = 0; l < n; l++) {
                for (int i = 0; i < n; i++) {
                    for (int c = 0; c < 3; c++) {
                        result[j][l][c] += matrix[l][i] * grid[i][j][c];
                    }
                }
            }
        }
        return result;
    }
}
