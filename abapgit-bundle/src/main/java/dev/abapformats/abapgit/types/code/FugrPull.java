package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.pull.ElementRules;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.abapgit.types.ui.FlowLogicFiles;
import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.text.Xml;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** abapGit installs the includes and modules that a function group's XML lists, and no others. */
public final class FugrPull implements PullRule {

    private static final String INCLUDES = "INCLUDES.SOBJ_NAME";
    private static final String VERSION = "PROGDIR.UCCHECK";
    private static final Map<String, String> PARAMETERS =
            Map.of("IMPORT", "RSIMP", "EXPORT", "RSEXP", "CHANGING", "RSCHA", "TABLES", "RSTBL");

    @Override
    public void check(Pull pull) {
        if (!pull.has("INCLUDES")) {
            ElementRules.lacksSection(pull, "INCLUDES");
            return;
        }
        String main = SapTables.mainProgram(pull.object().key());
        if (pull.texts(INCLUDES).stream().noneMatch(main::equalsIgnoreCase)) {
            pull.fails(
                    Codes.MISSING_SOURCE,
                    INCLUDES,
                    "",
                    "The list lacks the group's main program, " + main + ". Add it, with its files.");
        }
        Set<String> unlisted = new TreeSet<>(pull.object().sources().keySet());
        Set<String> versions = new TreeSet<>();
        for (String include : pull.texts(INCLUDES)) {
            unlisted.remove(Sources.INCLUDE + include.toUpperCase(Locale.ROOT));
            versions.addAll(checkInclude(pull, include).texts(VERSION));
        }
        if (versions.size() > 1) {
            pull.refuses(
                    INCLUDES,
                    "",
                    "The includes have different ABAP language versions: " + String.join(" and ", versions) + ".",
                    "Give UCCHECK one value in the XML files of all includes.");
        }
        for (Struct function : pull.rows("FUNCTIONS.item")) {
            unlisted.remove(Sources.FUNCTION + function.text("FUNCNAME").toUpperCase(Locale.ROOT));
            checkFunction(pull, function);
        }
        for (String role : unlisted) {
            if (!role.startsWith(Sources.SCREEN)) {
                pull.in(FileName.encode(role.substring(role.indexOf('/') + 1)) + ".abap")
                        .discards(
                                "",
                                Cause.of("pull-source-unlisted", "a source that the function group's XML does not list")
                                        .withRemedy(
                                                "List the include or the function module in the group's XML, or remove its file."),
                                "");
            }
        }
        new FlowLogicFiles().check(pull);
    }

    /** Returns the pull at the include's XML. */
    private static Pull checkInclude(Pull pull, String name) {
        String stem = FileName.encode(name) + ".";
        pull.needsFile(stem + "abap", INCLUDES, name);
        pull.needsFile(stem + FileName.XML, INCLUDES, name);
        Pull include = pull.in(stem + FileName.XML);
        if (!include.document().isEmpty()) {
            String named = include.text("PROGDIR.NAME");
            if (!named.equalsIgnoreCase(name)) {
                include.fails(
                        Codes.NAME_MISMATCH,
                        "PROGDIR.NAME",
                        named,
                        "The file is named after the include " + name + " but describes "
                                + (named.isEmpty() ? "none" : named) + ". Correct one of the two names.");
            }
            ElementRules.version(include, VERSION);
            ElementRules.unique(include, "TPOOL.item", include.rows("TPOOL.item"), "ID", "KEY");
        }
        return include;
    }

    private static void checkFunction(Pull pull, Struct function) {
        String name = function.text("FUNCNAME");
        pull.needsFile(FileName.encode(name) + ".abap", "FUNCTIONS.item.FUNCNAME", name);
        new TreeMap<>(PARAMETERS).forEach((section, row) -> {
            String path = section + "." + row;
            List<Struct> parameters =
                    new ValueList(Xml.elements(function.get(path).orElse(null))).structs();
            ElementRules.unique(pull, "FUNCTIONS.item." + path, parameters, "PARAMETER");
            for (Struct parameter : function.text("REMOTE_CALL").equals("R") ? parameters : List.<Struct>of()) {
                if (!parameter.text("REFERENCE").isEmpty()) {
                    pull.refuses(
                            "FUNCTIONS.item.FUNCNAME",
                            name,
                            name + " is remote-enabled, so " + parameter.text("PARAMETER")
                                    + " cannot be passed by reference.",
                            "Remove REFERENCE from the parameter, so that it is passed by value.");
                }
            }
        });
    }
}
