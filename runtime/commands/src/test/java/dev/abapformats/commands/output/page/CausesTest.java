package dev.abapformats.commands.output.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.commands.pages.Page;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CausesTest {
    private static final ObjectKey LIST = new ObjectKey("PROG", "ZLIST");
    private static final ObjectKey DESK = new ObjectKey("PROG", "ZDESK");

    @Test
    void lossesAreGroupedByCauseWithARowForEachObject() {
        List<Diagnostic> losses = List.of(
                lost(LIST, "screens", "", "screens[0100]"),
                lost(LIST, "screens", "", "screens[0200]"),
                lost(DESK, "screens", "", "screens[0100]"),
                lost(DESK, "fields", ": search help", "f"),
                lost(DESK, "GUI status", ": menus", "a"),
                lost(DESK, "GUI status", ": titles", "b"),
                lost(DESK, "GUI status", ": functions", "c"),
                lost(DESK, "GUI status", ": keys", "d"));

        List<Page.Group> groups = new Causes(losses, Map.of(LIST, "ZLIB"), (_, path) -> path).lost();

        assertThat(groups)
                .map(group -> group.title() + ", " + group.extent())
                .containsExactly("Screens, 2 objects", "GUI status, 1 object", "Fields: search help, 1 object");
        assertThat(groups.get(0).rows().get(0)).containsExactly("PROG ZLIST", "ZLIB", "screens[0100], screens[0200]");
        assertThat(groups.get(0).advice()).isEqualTo("Rebuild screens The id for --accept: id");
        assertThat(groups.get(1).advice()).startsWith("Rebuild GUI status");
    }

    private static Diagnostic lost(ObjectKey key, String topic, String part, String path) {
        return Diagnostic.warning(Codes.LOST, "Any wording. It is not read.")
                .because(new Cause("id", topic, topic + part, "", "Rebuild " + topic))
                .about(key)
                .at(path);
    }
}
