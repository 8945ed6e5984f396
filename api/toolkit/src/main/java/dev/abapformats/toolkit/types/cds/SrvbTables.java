package dev.abapformats.toolkit.types.cds;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** The tables of a service binding. */
public final class SrvbTables implements Supplier<Mapping> {
    private static final List<String> VERSION_PARTS =
            List.of("SERVICE_VERSION", "SERVICE_MINOR_VERSION", "SERVICE_PATCH_VERSION");

    @Override
    public Mapping get() {
        return Mapping.of(
                Table.of("SRVB_HEAD", "SRVB_NAME")
                        .columns(Headers.VERSION)
                        .columns("CONTRACT contract, PUBLISHED published"),
                Headers.descriptions("SRVB_HEAD_T", "SRVB_NAME", "LANGUAGE", "DESCRIPTION"),
                Table.of("SRVB_BIND_TYPE", "SRVB_NAME")
                        .columns("BIND_TYPE_CATEGORY bindingTypeCategory")
                        .onRead((reading, row, item) -> item.set(
                                "bindingType", (row.get("BIND_TYPE") + " " + row.get("BIND_TYPE_VERSION")).strip()))
                        .onWrite(SrvbTables::writeBindingType),
                Table.of("SRVB_SERVICES", "SRVB_NAME")
                        .each("services[SERVICE_NAME]")
                        .sparse(),
                Table.of("SRVB_SERVICES", "SRVB_NAME")
                        .each("services[SERVICE_NAME].versions[]")
                        .columns("SRVDNAME serviceDefinition, RELEASE_STATE releaseState")
                        .columns("SERVICE_BUILD_VERSION serviceBuildVersion")
                        .onRead(SrvbTables::readVersion)
                        .onWrite(SrvbTables::writeVersion));
    }

    private static void writeBindingType(Writing writing, Struct binding, Row row) {
        String[] words = binding.text("bindingType").split(" ", 2);
        row.set("BIND_TYPE", words[0])
                .set("BIND_TYPE_VERSION", words.length > 1 ? words[1] : "")
                .set("BIND_TYPE_IMPL", writing.name());
    }

    private static void readVersion(Reading reading, Row row, Draft version) {
        StringJoiner text = new StringJoiner(".");
        for (String column : VERSION_PARTS) {
            text.add(Integer.toString(row.number(column)));
        }
        version.set("serviceVersion", text.toString());
    }

    private static void writeVersion(Writing writing, Struct version, Row row) {
        String[] parts = version.text("serviceVersion").split("\\.");
        for (int i = 0; i < Math.min(parts.length, VERSION_PARTS.size()); i++) {
            row.set(VERSION_PARTS.get(i), Cells.isDigits(parts[i]) ? Cells.withoutZeros(parts[i]) : "");
        }
    }
}
