package dev.abapformats.abapgit.types;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.tree.Draft;
import java.util.Map;

/**
 * What an object's files hold, about to be mapped.
 *
 * @param sources its sources by role; a type may change them
 * @param hints receives the layout of the files, where abapGit has had more than one
 */
public record Input(ObjectKey key, Repository repository, Tables tables, Map<String, String> sources, Draft hints) {
    /** The hint that the XML is from before March 2016, when some sections had other names. */
    public static final String FIRST_VERSIONS = "firstVersions";

    public static final String INLINE_SOURCE = "inlineSource";
}
