/** The properties of each object type, declared once for mappings, validation, comparison and docs. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.toolkit.vocabulary;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
