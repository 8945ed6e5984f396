package dev.abapformats.api.diagnostics;

/** The stable codes of the diagnostics that formats report. A format may add codes of its own. */
public final class Codes {

    /** Authored content that the target does not hold. */
    public static final String LOST = "lost";

    /** Derived or administrative values that the target does not hold. */
    public static final String OMITTED = "omitted";

    /** A value that the target requires and the source lacks. */
    public static final String ASSUMED = "assumed";

    /** An object whose type the two formats do not both map. */
    public static final String UNSUPPORTED_TYPE = "unsupported-type";

    /** A file in a version of its format that is not known. */
    public static final String UNSUPPORTED_VERSION = "unsupported-version";

    /** A file that cannot be parsed, or lacks the structure of its format. */
    public static final String MALFORMED = "malformed";

    /** Input that could mean several things. */
    public static final String AMBIGUOUS = "ambiguous";

    /** Input beyond a size or nesting limit. */
    public static final String LIMIT_EXCEEDED = "limit-exceeded";

    /** One object in two places, or in two forms. */
    public static final String DUPLICATE = "duplicate";

    /** An object without its metadata file. */
    public static final String MISSING_METADATA = "missing-metadata";

    /** An object without a source that it needs. */
    public static final String MISSING_SOURCE = "missing-source";

    /** A file name that departs from the format's grammar. */
    public static final String FILE_NAME = "file-name";

    /** Text that departs from the way its format writes it: encoding, line ends, indentation or dialect. */
    public static final String CONVENTION = "convention";

    /** A file whose content names another object than its name does. */
    public static final String NAME_MISMATCH = "name-mismatch";

    /** A value outside the kinds, lengths or enums of the vocabulary. */
    public static final String INVALID_VALUE = "invalid-value";

    /** A language key or tag that SAP does not define. */
    public static final String UNKNOWN_LANGUAGE = "unknown-language";

    /** A package name that is too long, or breaks the folder logic. */
    public static final String PACKAGE_NAME = "package-name";

    /** Parts of an object that do not fit together, such as a method that is declared and not implemented. */
    public static final String INCONSISTENT = "inconsistent";

    /** An edit that a merge brought into something which the other side renamed. */
    public static final String RENAME_FOLLOWED = "rename-followed";

    /** A translation that a merge joined with another wording of its original. */
    public static final String STALE_TRANSLATION = "stale-translation";

    /** A row that disagrees with its table's definition. */
    public static final String NAMETAB = "nametab";

    /** A translation of a text that the object does not have. */
    public static final String DANGLING_TRANSLATION = "dangling-translation";

    /** A fingerprint over files that have changed since. */
    public static final String STALE_FINGERPRINT = "stale-fingerprint";

    /** An option that the format does not have, or a value that it does not take. */
    public static final String INVALID_OPTION = "invalid-option";

    /** A format id that no plug-in holds. */
    public static final String UNKNOWN_FORMAT = "unknown-format";

    /** A source, or an object in it, that does not exist. */
    public static final String NOT_FOUND = "not-found";

    /** A file that exists and cannot be read. */
    public static final String UNREADABLE = "unreadable";

    /** A name or link that would lead outside the source or the target. */
    public static final String UNSAFE_PATH = "unsafe-path";

    /** Two files that need the same path, if only when case is ignored. */
    public static final String PATH_COLLISION = "path-collision";

    /** A target that cannot be written to as asked. */
    public static final String INVALID_TARGET = "invalid-target";

    /** A plug-in that threw, broke the contract or left. */
    public static final String PLUGIN_FAILED = "plugin-failed";

    /** Content that the target holds only in its carry folder. */
    public static final String CARRIED = "carried";

    /** A carry folder that is damaged, or from a later version. */
    public static final String INVALID_CARRY = "invalid-carry";

    /** A name that cannot exist on Windows. */
    public static final String WINDOWS_NAME = "windows-name";

    /** An AFF file that breaks its JSON schema. */
    public static final String SCHEMA = "schema";

    /** An AFF file for which there is no usable JSON schema. */
    public static final String SCHEMA_MISSING = "schema-missing";

    /** An optional library that an operation needs, and that is not installed. */
    public static final String MISSING_LIBRARY = "missing-library";

    /** Files that the format's own tool raises an error on when it imports them. */
    public static final String IMPORT_REFUSED = "import-refused";

    /** Content of the files that the format's own tool silently discards or changes when it imports them. */
    public static final String IMPORT_DISCARDS = "import-discards";

    /** Line ends that break an import. Those of a folder may be a checkout's, so there they are a {@link #CONVENTION}. */
    public static final String LINE_ENDS = "line-ends";

    /** An object that a system generates from another, so that leaving it out is no loss. */
    public static final String GENERATED = "generated";

    /** An update that was refused, since its source is not the whole application. */
    public static final String PARTIAL_SOURCE = "partial-source";

    /** An object that a push does not change, since that would overwrite somebody's work or cannot be done. */
    public static final String CONFLICT = "conflict";

    /** An object that somebody is editing in a system. */
    public static final String LOCKED = "locked";

    /** A transport request that is missing, or that cannot record a change. */
    public static final String TRANSPORT = "transport";

    /** A change that a system did not take. */
    public static final String REJECTED = "rejected";

    /** What a system said when it activated an object, or an object that stayed inactive. */
    public static final String ACTIVATION = "activation";

    /** A change that costs a database table some of its data. */
    public static final String DATA_LOSS = "data-loss";

    /** A push that was stopped before its end. */
    public static final String CANCELLED = "cancelled";

    /** A folder that a killed update left half changed. */
    public static final String UNFINISHED_UPDATE = "unfinished-update";

    /** An object in which two repositories differ although a sync has brought over all that it could. */
    public static final String STILL_DIFFERS = "still-differs";

    /** Why an update did not remove something that the source lacks. */
    public static final String KEPT = "kept";

    /** An object is used, has a customer's name, and is not in the repository. */
    public static final String MISSING_OBJECT = "missing-object";

    /** An object is removed although another, which stays, uses it. */
    public static final String STILL_USED = "still-used";

    /** An object that was not selected is needed by one that was. */
    public static final String DEPENDENCY = "dependency";

    /** What some objects use is not known, since they are broken or their type has no mapping. */
    public static final String NOT_SEARCHED = "not-searched";

    /** An object, or a whole repository, that is broken in a commit of a history, so that its last good version stands in. */
    public static final String LAST_GOOD = "last-good";

    /** Something of a git repository that a converted history does not have as it was, such as a signature. */
    public static final String HISTORY = "history";

    /** A new name that a system would not take, or that would change what code means. */
    public static final String INVALID_NAME = "invalid-name";

    /** A place that still has an old name after renaming, or that may put one together at run time. */
    public static final String OLD_NAME = "old-name";

    /** A rule for renaming that matches no name. */
    public static final String UNUSED_RULE = "unused-rule";

    /** What renaming means for a system that takes the result. */
    public static final String RENAMED = "renamed";

    private Codes() {}
}
