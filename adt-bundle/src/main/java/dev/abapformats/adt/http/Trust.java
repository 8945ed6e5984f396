package dev.abapformats.adt.http;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Adds a company's certificates to those that Java trusts. Nothing switches the check off. */
final class Trust {
    static final String VARIABLE = "ABAP_FORMATS_ADT_CERTIFICATE";

    private Trust() {}

    /** TLS that also trusts the certificates in a PEM or DER file. */
    static SSLContext including(String file, Path directory) {
        try (InputStream in = Files.newInputStream(directory.resolve(file))) {
            List<Certificate> trusted =
                    new ArrayList<>(CertificateFactory.getInstance("X.509").generateCertificates(in));
            if (trusted.isEmpty()) {
                throw new CertificateException();
            }
            for (TrustManager usual : managers(null)) {
                if (usual instanceof X509TrustManager x509) {
                    trusted.addAll(List.of(x509.getAcceptedIssuers()));
                }
            }
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate : trusted) {
                store.setCertificateEntry(Integer.toString(store.size()), certificate);
            }
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, managers(store), null);
            return context;
        } catch (IOException | InvalidPathException e) {
            throw unusable(file, "cannot be read");
        } catch (GeneralSecurityException e) {
            throw unusable(file, "holds no certificate in PEM or DER form");
        }
    }

    private static TrustManager[] managers(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory.getTrustManagers();
    }

    private static FormatException unusable(String file, String why) {
        return new FormatException(
                Diagnostic.error(Codes.INVALID_OPTION, VARIABLE + " names " + file + ", which " + why + "."));
    }
}
