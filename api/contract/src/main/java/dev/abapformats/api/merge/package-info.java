/** What a three-way merge takes and gives, beyond what a conversion does. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.api.merge;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
