/** Small things that the project's own bundles share. It is no API for others, and may change. */
@Export(
        attribute = "x-friends:=\"dev.abapformats.toolkit,dev.abapformats.engine,dev.abapformats.commands,"
                + "dev.abapformats.pages,dev.abapformats.shell,dev.abapformats.workspace,dev.abapformats.ui,"
                + "dev.abapformats.abapgit,dev.abapformats.aff,dev.abapformats.gcts,dev.abapformats.adt,"
                + "dev.abapformats.aff-schema\"")
@Version("1.0.0")
@NullMarked
package dev.abapformats.api.support;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
