/** What can be done with repositories. Start at {@link dev.abapformats.api.operations.Operations}. */
@Export
@Version("1.2.0")
@NullMarked
package dev.abapformats.api.operations;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
