/** The connection over HTTP: address, log-on, TLS and proxies. */
@NullMarked
package dev.abapformats.adt.http;

import org.jspecify.annotations.NullMarked;
