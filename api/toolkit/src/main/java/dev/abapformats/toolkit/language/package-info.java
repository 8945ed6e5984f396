/** SAP's language keys and their BCP 47 tags. */
@Export
@Version("1.0.0")
@NullMarked
package dev.abapformats.toolkit.language;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
