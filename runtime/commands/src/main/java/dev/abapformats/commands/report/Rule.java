package dev.abapformats.commands.report;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.source.PartialFormat;
import java.util.List;

/** What a code of {@code validate} means, and what to do about it. */
public record Rule(String code, String meaning, String remedy) {
    static final List<Rule> ALL = List.of(
            new Rule(
                    Codes.MALFORMED,
                    "A file cannot be parsed, or lacks the structure of its format.",
                    "Correct the line, or export the object again."),
            new Rule(
                    Codes.AMBIGUOUS,
                    "A file could mean several things: undeclared encoding, conflict markers, an LFS pointer or a repeated key.",
                    "Save it as UTF-8, resolve the conflict, run git lfs pull or remove one key."),
            new Rule(
                    Codes.UNSUPPORTED_VERSION,
                    "A file is in a version of its format that is not known.",
                    "Correct the version, or use a later abap-formats."),
            new Rule(
                    Codes.LIMIT_EXCEEDED,
                    "A file is beyond a size or nesting limit.",
                    "If it is sound, raise the limit that the message names."),
            new Rule(
                    Codes.UNREADABLE,
                    "A file cannot be read.",
                    "Check its permissions, or replace the link with a file."),
            new Rule(
                    Codes.UNSAFE_PATH,
                    "A symbolic link leads outside the repository.",
                    "Replace it with the file, or remove it."),
            new Rule(
                    Codes.FILE_NAME,
                    "A file's name departs from the format's grammar.",
                    "Rename the file, or remove it."),
            new Rule(
                    Codes.NAME_MISMATCH,
                    "A file's content names another object than its name does.",
                    "Rename the file, or correct the name inside it."),
            new Rule(
                    Codes.MISSING_METADATA,
                    "An object lacks its metadata file.",
                    "Add the file, or export the object again."),
            new Rule(
                    Codes.MISSING_SOURCE,
                    "An object lacks a source that it needs.",
                    "Add the source, or export the object again."),
            new Rule(Codes.DUPLICATE, "One object is in two places, or in two forms.", "Remove one of them."),
            new Rule(
                    Codes.INVALID_VALUE,
                    "A value is too long, of the wrong kind, or not one of those allowed.",
                    "Use a value that the message allows."),
            new Rule(
                    Codes.UNKNOWN_LANGUAGE,
                    "A language is not one that SAP defines.",
                    "Use an SAP language key, or its BCP 47 tag."),
            new Rule(
                    Codes.PACKAGE_NAME,
                    "A package name is too long, or breaks the folder logic.",
                    "Rename the package or its folder."),
            new Rule(
                    Codes.NAMETAB,
                    "A gCTS row disagrees with its table's nametab.",
                    "Correct the row, or export the object again."),
            new Rule(
                    Codes.DANGLING_TRANSLATION,
                    "A translation is of a text that the object does not have.",
                    "Correct its key, or remove it."),
            new Rule(
                    Codes.CONVENTION,
                    "A file is not laid out as the format's own tool writes it.",
                    "Run abap-formats normalize."),
            new Rule(
                    Codes.PATH_COLLISION,
                    "Two paths are the same on Windows and macOS.",
                    "Rename or remove one of them."),
            new Rule(Codes.WINDOWS_NAME, "A name cannot exist on Windows.", "Rename the file or folder."),
            new Rule(Codes.SCHEMA, "An AFF file breaks its JSON schema.", "Correct the value that the message names."),
            new Rule(
                    Codes.SCHEMA_MISSING,
                    "There is no usable schema for an AFF file.",
                    "Add it to the folder given with --schemas."),
            new Rule(
                    Codes.IMPORT_REFUSED,
                    "abapGit raises an error on pulling this.",
                    "Correct what the message names."),
            new Rule(
                    Codes.IMPORT_DISCARDS,
                    "A pull silently discards or changes something that the files hold.",
                    "Correct what the message names."),
            new Rule(
                    Codes.LINE_ENDS,
                    "A source in a zip or revision has CRLF, which abapGit cannot import.",
                    "Run abap-formats normalize, and commit with * -text in .gitattributes."),
            new Rule(
                    Codes.NOT_FOUND,
                    "The starting folder of .abapgit.xml does not exist.",
                    "Correct STARTING_FOLDER, or move the files."),
            new Rule(Codes.PLUGIN_FAILED, "A format plug-in failed.", "Report it to the plug-in's author."));

    /** A format may have codes of its own. */
    public static Rule of(String code) {
        if (code.equals(PartialFormat.NOT_READ)) {
            return new Rule(code, "The source did not read something that it may have.", "Compare it in the system.");
        }
        for (Rule rule : ALL) {
            if (rule.code.equals(code)) {
                return rule;
            }
        }
        return new Rule(code, "A finding of the repository's format.", "Follow the message.");
    }
}
