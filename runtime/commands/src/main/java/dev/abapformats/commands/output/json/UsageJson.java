package dev.abapformats.commands.output.json;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.NullValue;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.usage.Named;
import dev.abapformats.api.usage.Overview;
import dev.abapformats.api.usage.Position;
import dev.abapformats.api.usage.Usage;
import dev.abapformats.api.usage.Use;
import dev.abapformats.commands.console.Printer;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The answers of {@code uses} and {@code used-by} as JSON. */
public final class UsageJson {
    private UsageJson() {}

    public static void print(Usage usage, Printer out) throws IOException {
        JsonStream.linePerItem(out.stream())
                .object()
                .member("format", usage.format())
                .member("subject", named(usage.subject()))
                .member("uses", usage.uses(), UsageJson::use)
                .member("diagnostics", usage.diagnostics(), JsonValues::diagnostic)
                .finish();
    }

    public static void print(Overview overview, Printer out) throws IOException {
        JsonStream.linePerItem(out.stream())
                .object()
                .member("format", overview.format())
                .member("packages", overview.packages(), UsageJson::packageUse)
                .member("outside", overview.outside(), UsageJson::need)
                .member("diagnostics", overview.diagnostics(), JsonValues::diagnostic)
                .finish();
    }

    private static Struct use(Use use) {
        return Struct.EMPTY
                .with("user", JsonValues.keyed(use.user()))
                .with("used", named(use.used()))
                .with("relation", use.relation().name().toLowerCase(Locale.ROOT))
                .with("steps", Decimal.of(use.steps()))
                .with(
                        "positions",
                        ValueList.of(use.positions().stream()
                                .map(UsageJson::position)
                                .toList()));
    }

    private static Struct packageUse(Overview.PackageUse use) {
        return Struct.EMPTY.with("user", use.user()).with("used", use.used()).with("objects", keys(use.objects()));
    }

    private static Struct need(Overview.Need need) {
        return Struct.EMPTY
                .with("used", named(need.used()))
                .with("users", keys(need.users()))
                .with("packages", JsonValues.texts(need.packages()));
    }

    private static Struct named(Named named) {
        return Struct.EMPTY
                .with("kind", named.kind())
                .with("name", named.name())
                .with("object", named.object().<Value>map(JsonValues::keyed).orElse(NullValue.NULL))
                .with("missing", Flag.of(named.isMissing()));
    }

    private static Struct position(Position position) {
        return Struct.EMPTY
                .with("file", position.file())
                .with("line", Decimal.of(position.line()))
                .with("column", Decimal.of(position.column()));
    }

    private static ValueList keys(List<ObjectKey> keys) {
        return ValueList.of(keys.stream().map(JsonValues::keyed).toList());
    }
}
