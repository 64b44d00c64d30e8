package dev.typedcodec.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Uses the demo in a real browser, and leaves a picture of it in {@code target/demo.png}. */
class SwaggerUiIT {
    private static final String BAD_RUN = """
            {
              "nmae": "baseline",
              "optimizer": {"type": "sgd", "lr": -1},
              "tags": ["vision", null]
            }""";

    @Test
    void showsEveryProblemOfABadRun(@TempDir Path profile) throws IOException {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        assumeTrue(browser.isPresent() && driver.isPresent(), "Chromium and chromedriver are not on the PATH");

        try (Demo demo = new Demo()) {
            ChromeDriver page = open(browser.get(), driver.get(), profile);
            try {
                page.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
                page.get(demo.address() + "/");
                WebElement operation = page.findElement(By.id("operations-runs-create"));
                operation.findElement(By.className("opblock-summary-control")).click();
                WebElement body = operation.findElement(By.className("body-param__text"));
                body.sendKeys(Keys.chord(OS.MAC.isCurrentOs() ? Keys.COMMAND : Keys.CONTROL, "a"), BAD_RUN);
                operation.findElement(By.className("execute")).click();
                WebElement shown = operation.findElement(By.cssSelector(".live-responses-table .highlight-code code"));

                JsonNode answer = JsonMapper.shared().readTree(shown.getDomProperty("textContent"));
                assertThat(answer.get("status").asInt()).isEqualTo(400);
                assertThat(answer.findValuesAsString("pointer")).containsExactly("/optimizer/lr", "/tags/1", "/name");
                page.executeScript(
                        "arguments[0].scrollIntoView()", operation.findElement(By.className("responses-wrapper")));
                Files.write(Path.of("target/demo.png"), page.getScreenshotAs(OutputType.BYTES));
            } finally {
                page.quit();
            }
        }
    }

    private static ChromeDriver open(File browser, File driver, Path profile) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                        "--window-size=1000,910",
                        "--user-data-dir=" + profile);
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium does not start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
