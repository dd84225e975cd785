package org.wirefield.report.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The data of one picture. Its kind names the script function that draws it. */
public final class Figure {
    private final Map<String, Object> data = new LinkedHashMap<>();
    private String caption = "";

    Figure(String kind, String title) {
        data.put("kind", kind);
        data.put("title", title);
    }

    /** Curves over a horizontal axis. */
    public static Figure plot(String title, String xLabel, String yLabel, List<Series> series) {
        return new Figure("plot", title)
                .with("xLabel", xLabel)
                .with("yLabel", yLabel)
                .with("series", series);
    }

    /** Bars over named categories; each series has one y for each. */
    public static Figure bars(
            String title, String xLabel, List<String> categories, String yLabel, List<Series> series) {
        return plot(title, xLabel, yLabel, series).with("categories", categories);
    }

    /** Levels in decibels over φ, which runs counter-clockwise from the right. */
    public static Figure azimuth(String title, String unit, List<Series> series) {
        return new Figure("polar", title).with("unit", unit).with("angle", "φ").with("series", series);
    }

    /** Levels in decibels over θ, which runs down from the top. */
    public static Figure elevation(String title, String unit, List<Series> series) {
        return azimuth(title, unit, series).with("angle", "θ");
    }

    /** Levels in decibels over the angle ψ of a linear probe, from the upright. */
    public static Figure rolled(String title, String unit, List<Series> series) {
        return azimuth(title, unit, series).with("angle", "ψ");
    }

    /** Reflection coefficients on a Smith chart, with a label for each point of a series. */
    public static Figure smith(List<Series> series, List<String> labels) {
        return new Figure("smith", "Reflection coefficient")
                .with("series", series)
                .with("labels", labels);
    }

    /** Fixes the range of the vertical or radial axis. */
    public Figure range(double least, double most) {
        return with("range", new double[] {least, most});
    }

    /** Adds a labelled horizontal line to a plot. */
    public Figure limit(String label, double level) {
        return with("limitLabel", label).with("limit", level);
    }

    /** Shades stretches of a plot's horizontal axis, each given by its two ends. */
    Figure shaded(List<double[]> stretches) {
        return with(
                "shaded",
                stretches.stream()
                        .map(ends -> Collections.singletonMap("x", ends))
                        .toList());
    }

    /** Adds labelled upright lines to a plot. */
    Figure marks(double[] places, List<String> labels) {
        return with("marks", new TreeMap<>(Map.of("x", places, "labels", labels)));
    }

    /** Gives it a slider that steps through these figures, of which it shows one at first. */
    Figure steps(List<Figure> frames, List<String> labels, int first) {
        return with(
                        "frames",
                        frames.stream()
                                .map(frame -> new TreeMap<>(
                                        Map.of("title", frame.value("title"), "series", frame.value("series"))))
                                .toList())
                .with("frameLabels", labels)
                .with("frame", first);
    }

    private Object value(String key) {
        return Objects.requireNonNull(data.get(key));
    }

    public Figure logarithmic() {
        return with("logarithmic", true);
    }

    public Figure caption(String text) {
        caption = text;
        return this;
    }

    String caption() {
        return caption;
    }

    Figure with(String key, Object value) {
        data.put(key, value);
        return this;
    }

    Map<String, Object> data() {
        return data;
    }

    /** Safe inside a script element: it holds no angle bracket. */
    String json() {
        return Json.text(data).replace("<", "\\u003c");
    }
}
