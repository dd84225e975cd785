package org.wirefield.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.wirefield.analysis.internal.job.WarningList;
import org.wirefield.formats.internal.output.ResultFolder;
import org.wirefield.geometry.Warning;

/** An HTML report that needs no other file and no network. Everything given to it stays text. */
public final class Page {
    private final String title;
    private final StringBuilder body = new StringBuilder();

    public Page(String title) {
        this.title = title;
        element("h1", title);
    }

    public Page heading(String text) {
        return element("h2", text);
    }

    public Page paragraph(String text) {
        return element("p", text);
    }

    public Page warnings(List<Warning> warnings) {
        return warnings(new WarningList().add(warnings));
    }

    public Page warnings(WarningList warnings) {
        for (String warning : warnings.texts()) {
            body.append("<p class=\"warning\">").append(escape(warning)).append("</p>\n");
        }
        return this;
    }

    /** A few figures in large type, each under its label and above a note. */
    Page headlines(List<Headline> headlines) {
        body.append("<dl class=\"headlines\">\n");
        for (Headline headline : headlines) {
            body.append("<div>");
            element("dt", headline.label()).element("dd", headline.value()).element("dd", headline.note());
            body.append("</div>\n");
        }
        body.append("</dl>\n");
        return this;
    }

    public Page table(Table table) {
        body.append("<div class=\"table\"><table>\n");
        String cell = "th";
        for (Table.Row row : table.rows()) {
            body.append("<tr class=\"")
                    .append(row.tone().name().toLowerCase(Locale.ROOT))
                    .append("\">");
            for (String text : row.cells()) {
                element(cell, text);
            }
            body.append("</tr>\n");
            cell = "td";
        }
        body.append("</table></div>\n");
        return this;
    }

    public Page figure(Figure figure) {
        body.append("<figure><script type=\"application/json\">")
                .append(figure.json())
                .append("</script>");
        element("figcaption", figure.caption());
        body.append("</figure>\n");
        return this;
    }

    /** As {@code report.html}; returns the folder. */
    public ResultFolder addTo(ResultFolder folder) {
        return folder.add(ResultFolder.REPORT, this::writeTo);
    }

    public void writeTo(Writer out) throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
                script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                """);
        out.write("<title>" + escape(title) + "</title>\n<style>\n" + Scripts.text("page.css") + "</style>\n");
        out.write("<main>\n" + body + "</main>\n");
        out.write("<script>\n" + Scripts.text(Scripts.CHART_LIBRARY) + "\n</script>\n");
        out.write("<script type=\"module\">\n" + Scripts.linked("page.js") + "</script>\n");
        out.write("</html>\n");
    }

    private Page element(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
