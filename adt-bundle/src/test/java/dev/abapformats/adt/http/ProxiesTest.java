package dev.abapformats.adt.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.operations.Environment;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://sap.example         | HTTPS_PROXY=proxy:3128                                 | proxy:3128
            https://sap.example         | https_proxy=http://a:b@lower:1/ HTTPS_PROXY=upper:2    | lower:1
            https://sap.example         | HTTP_PROXY=proxy:3128                                  | none
            http://sap.example          | ALL_PROXY=http://proxy                                 | proxy:80
            https://dev.sap.example     | HTTPS_PROXY=proxy:1 NO_PROXY=other,.sap.example        | none
            https://mysap.example       | HTTPS_PROXY=proxy:1 NO_PROXY=sap.example               | proxy:1
            https://sap.example:44300   | HTTPS_PROXY=proxy:1 no_proxy=SAP.example:44300         | none
            https://sap.example         | HTTPS_PROXY=proxy:1 no_proxy=sap.example:44300         | proxy:1
            https://sap.example         | HTTPS_PROXY=proxy:1 NO_PROXY=*                         | none
            https://LocalHost:1         | HTTPS_PROXY=proxy:1                                    | none
            https://127.8.9.1           | HTTPS_PROXY=proxy:1                                    | none
            https://[::1]:1             | HTTPS_PROXY=proxy:1                                    | none
            https://127.0.0.1.example   | HTTPS_PROXY=proxy:1                                    | proxy:1
            """)
    void theUsualVariablesChoose(URI system, String variables, String expected) {
        Map<String, String> environment = Stream.of(variables.split(" "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        assertThat(Proxies.of(system, Environment.of(environment, Path.of("")))
                        .map(proxy -> proxy.host() + ":" + proxy.port())
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @Test
    void anotherKindOfProxyIsRefusedWithoutItsPassword() {
        assertThatThrownBy(() -> Proxies.of(
                        URI.create("https://sap.example"),
                        Environment.of(Map.of("ALL_PROXY", "socks5://a:hunter2@proxy:1"), Path.of(""))))
                .hasMessageContaining("ALL_PROXY")
                .hasMessageNotContaining("hunter2");
    }
}
