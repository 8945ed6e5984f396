package dev.abapformats.adt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.adt.TestSystem.Answer;
import dev.abapformats.api.operations.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

/** What belongs to one caller: the prompt, and the cookies of the session. */
class CallerTest extends SystemFixture {
    @Test
    void theCallerIsAskedForAMissingPassword() {
        environment.clear();
        List<String> questions = new ArrayList<>();
        Source source = at(system.address("object/DOMA/ZLIB_STATE"));

        fetch(source.withEnvironment(source.environment().withPrompt(question -> {
            questions.add(question);
            return TestSystem.PASSWORD;
        })));

        assertThat(questions)
                .singleElement()
                .asString()
                .startsWith("Password of ALICE at ")
                .endsWith(" (sent unencrypted): ");
    }

    @Test
    void aCookieGoesBackAsItCameUntilItExpires() {
        Queue<Answer> first = new ConcurrentLinkedQueue<>(
                List.of(busy("kept=a%3ab; Max-Age=600; path=/; Secure"), busy("kept=; Max-Age=0; path=/")));
        system.mischief =
                call -> Optional.ofNullable(call.path().equals("ddic/domains/zlib_state") ? first.poll() : null);

        fetch(at(system.address("object/DOMA/ZLIB_STATE") + "&requests=1"));

        assertThat(system.calls)
                .map(call -> call.header("Cookie"))
                .anyMatch(cookies -> List.of(cookies.split("; ")).contains("kept=a%3ab"))
                .last()
                .asString()
                .doesNotContain("kept");
    }

    private static Answer busy(String cookie) {
        return new Answer(503, "text/plain", "", Map.of("Set-Cookie", cookie));
    }
}
