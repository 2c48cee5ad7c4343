package org.quantail.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantail.support.text.Text;

/** Markup. Text becomes markup only by being escaped. */
record Html(String markup) {
    static final Html NONE = new Html("");

    static Html text(String text) {
        return new Html(text.lines()
                .map(Text::printable)
                .collect(Collectors.joining("\n"))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
    }

    /** Returns an element. Its name may be followed by classes, as in {@code p.note}; neither is ever a user's text. */
    static Html tag(String name, Html... children) {
        String[] parts = name.split("\\.", 2);
        String classes = parts.length == 1 ? "" : " class=\"" + parts[1].replace('.', ' ') + "\"";
        return new Html("<" + parts[0] + classes + ">" + join(Arrays.stream(children)).markup + "</" + parts[0] + ">");
    }

    static Html tag(String name, String text) {
        return tag(name, text(text));
    }

    static Html each(String name, List<String> texts) {
        return join(texts.stream().map(text -> tag(name, text)));
    }

    static Html join(Stream<Html> parts) {
        return new Html(parts.map(Html::markup).collect(Collectors.joining()));
    }
}
