package dev.abapformats.pages.html;

import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Page.Share;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A chart as tables: the first bars in sight, and the others folded. */
record ChartView(
        String title,
        Page.Facet facet,
        Table first,
        @Nullable Table others) {
    private static final int IN_SIGHT = 12;

    record Table(int size, List<Share> columns, List<Row> rows) {}

    record Row(String label, String meaning, List<Share> shares) {}

    static ChartView of(Page.Chart chart, List<Share> shares) {
        List<Page.Bar> bars = chart.bars();
        // A fold for one or two bars would save no room.
        int cut = bars.size() <= IN_SIGHT + 2 ? bars.size() : IN_SIGHT;
        return new ChartView(
                chart.title(),
                chart.facet(),
                table(bars.subList(0, cut), shares),
                cut == bars.size() ? null : table(bars.subList(cut, bars.size()), shares));
    }

    private static Table table(List<Page.Bar> bars, List<Share> shares) {
        return new Table(
                bars.size(), shares, bars.stream().map(bar -> row(bar, shares)).toList());
    }

    private static Row row(Page.Bar bar, List<Share> shares) {
        return new Row(
                bar.label(),
                bar.meaning(),
                IntStream.range(0, shares.size())
                        .mapToObj(at -> new Share(
                                shares.get(at).tone(),
                                shares.get(at).label(),
                                bar.counts().get(at)))
                        .toList());
    }
}
