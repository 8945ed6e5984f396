/** Findings as data: what was lost, assumed or wrong, and where. */
@Export
@Version("1.2.0")
@NullMarked
package dev.abapformats.api.diagnostics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
