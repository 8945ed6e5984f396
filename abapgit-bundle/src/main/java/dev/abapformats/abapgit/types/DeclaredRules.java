package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.pull.ElementRules;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.List;

/**
 * What abapGit demands of a type with declared tables: one row in the first of them, under the object's name.
 *
 * @param path the elements that lead to that row
 * @param table that table
 */
record DeclaredRules(String path, TableDefinition table) implements PullRule {
    @Override
    public void check(Pull pull) {
        List<Struct> rows = pull.rows(path);
        if (rows.isEmpty()) {
            ElementRules.lacksSection(pull, path.split("\\.", 2)[0]);
            return;
        }
        if (rows.size() > 1) {
            pull.refuses(
                    path,
                    "",
                    "abapGit takes only one row of " + table.name() + ", but there are " + rows.size() + ".",
                    "Remove all rows of " + table.name() + " but one.");
        }
        String name = pull.object().key().name();
        for (ColumnDefinition column : table.columns()) {
            String given = rows.get(0).text(column.name());
            if (column.role().startsWith("name")
                    && !column.isDerived()
                    && !given.equalsIgnoreCase(column.partOf(name))) {
                pull.fails(
                        Codes.NAME_MISMATCH,
                        path + "." + column.name(),
                        given,
                        "The file is named after " + name + " but has \"" + given
                                + "\" here. Correct one of the two names.");
            }
        }
    }
}
