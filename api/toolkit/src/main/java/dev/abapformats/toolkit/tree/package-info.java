/** Building, comparing and merging value trees. */
@Export
@Version("1.0.0")
@NullMarked
package dev.abapformats.toolkit.tree;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
