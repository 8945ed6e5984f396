package dev.abapformats.aff.table;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.toolkit.aff.AffInput;
import dev.abapformats.toolkit.aff.AffNames;
import dev.abapformats.toolkit.aff.AffOutput;
import dev.abapformats.toolkit.aff.AffPart;
import dev.abapformats.toolkit.ddl.TableDefinition;
import dev.abapformats.toolkit.ddl.TableReferences;
import dev.abapformats.toolkit.dictionary.ForeignKeys;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;

/** The {@code .tabl.ddic} and {@code .tabl.settings.json} files. */
public final class TablePart implements AffPart {
    private static final String DDL = "ddic";
    private static final String DESCRIPTION = "header.description";
    private static final String SETTINGS = "settings";
    private static final String SETTINGS_FILE = "settings.json";

    private final Property settings =
            Vocabulary.of("TABL").orElseThrow().find(SETTINGS).orElseThrow();

    @Override
    public void read(AffInput input) {
        if (input.has(SETTINGS_FILE)) {
            input.put(Struct.EMPTY.with(SETTINGS, input.json(SETTINGS_FILE, settings)));
        }
        if (!input.expects(DDL, Codes.MISSING_SOURCE)) {
            return;
        }
        TableDefinition definition =
                TableDefinition.parse(input.filename(DDL), TextFiles.withFinalNewline(input.text(DDL)));
        input.layout(DDL, definition.pieces());
        definition.leftovers().forEach(left -> input.leave(DDL, left.path(), left.what(), left.value()));
        if (!definition.name().equals(input.key().name())) {
            String message = "The text defines " + definition.name() + ", and the file is named after "
                    + input.key().name() + ". Correct one of them.";
            input.note(Diagnostic.error(Codes.NAME_MISMATCH, message).in(input.filename(DDL), definition.line()));
        }
        String label = definition.properties().text(DESCRIPTION);
        String description = input.properties().text(DESCRIPTION);
        input.put(ForeignKeys.inOrder(definition.properties().without("header"), input.context()));
        if (!input.has(AffNames.METADATA)) {
            input.put(Struct.EMPTY.with(DESCRIPTION, label));
        } else if (definition.contradicts(description)) {
            input.leave(
                    DDL,
                    "@EndUserText.label",
                    "a table's label where it differs from its description",
                    new Text(label));
        }
    }

    @Override
    public void write(AbapObject object, AffOutput output) {
        output.layout(
                DDL,
                TableDefinition.write(
                        object.key().name(), TableReferences.resolve(object, output.context(), output::assume)));
        if (object.properties().members().get(SETTINGS) instanceof Struct values) {
            output.json(SETTINGS_FILE, settings, values);
        }
    }
}
