/** Tests a format against the contract. Start at {@link dev.abapformats.testkit.FormatContract}. */
@Export
@Version("1.0.0")
@NullMarked
package dev.abapformats.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
