/** Just enough of the ABAP language to find statements, declarations and methods. */
@Export
@Version("1.2.0")
@NullMarked
package dev.abapformats.toolkit.abap;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
