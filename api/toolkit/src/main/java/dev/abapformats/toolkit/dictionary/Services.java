package dev.abapformats.toolkit.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import java.util.List;
import java.util.StringJoiner;

/** SRVD and SRVB. */
final class Services {
    private static final List<String> VERSION_PARTS =
            List.of("SERVICE_VERSION", "SERVICE_MINOR_VERSION", "SERVICE_PATCH_VERSION");

    static final Mapping DEFINITION = Mapping.of(
            Table.of("SRVDSRC", "SRVDNAME")
                    .columns(Cds.VERSION)
                    .columns("SOURCE_ORIGIN generalInformation.sourceOrigin")
                    .columns("SRVD_SOURCE_TYPE generalInformation.sourceType"),
            SapTables.descriptions("SRVDSRCT", "SRVDNAME", "LANGUAGE", "DESCRIPTION"));

    static final Mapping BINDING = Mapping.of(
            Table.of("SRVB_HEAD", "SRVB_NAME").columns(Cds.VERSION).columns("CONTRACT contract, PUBLISHED published"),
            SapTables.descriptions("SRVB_HEAD_T", "SRVB_NAME", "LANGUAGE", "DESCRIPTION"),
            Table.of("SRVB_BIND_TYPE", "SRVB_NAME")
                    .columns("BIND_TYPE_CATEGORY bindingTypeCategory")
                    .onRead((reading, row, item) -> item.set(
                            "bindingType", (row.get("BIND_TYPE") + " " + row.get("BIND_TYPE_VERSION")).strip()))
                    .onWrite(Services::writeBindingType),
            Table.of("SRVB_SERVICES", "SRVB_NAME")
                    .each("services[SERVICE_NAME]")
                    .sparse(),
            Table.of("SRVB_SERVICES", "SRVB_NAME")
                    .each("services[SERVICE_NAME].versions[]")
                    .columns("SRVDNAME serviceDefinition, RELEASE_STATE releaseState")
                    .columns("SERVICE_BUILD_VERSION serviceBuildVersion")
                    .onRead(Services::readVersion)
                    .onWrite(Services::writeVersion));

    private Services() {}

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
