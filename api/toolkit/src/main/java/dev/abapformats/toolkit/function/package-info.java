/** A function module's source as ABAP Development Tools show it, with the signature in its FUNCTION statement. */
@Export
@Version("1.0.0")
@NullMarked
package dev.abapformats.toolkit.function;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
