package rowan.explore;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium at the size of a laptop's screen. Each look at the page waits until it holds, or fails. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration POLLING = Duration.ofMillis(50);

    private final ChromeDriver driver;
    private final Path downloads;

    Browser(Path downloads) {
        this.downloads = downloads;
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments("--headless", "--disable-gpu", "--window-size=1366,768", "--force-prefers-reduced-motion")
                .addArguments("--no-first-run", "--disable-background-networking", "--disable-component-update")
                .addArguments("--disable-sync", "--disable-quic", "--disable-dev-shm-usage")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (new UnixSystem().getUid() == 0) {
            // Chromium does not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        // With both programs named, Selenium downloads nothing.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> new File(directory, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
    }

    void open(URI address) {
        driver.get(address.toString());
    }

    void run(String sql) {
        WebElement editor = find("#sql");
        editor.clear();
        editor.sendKeys(sql, Keys.chord(Keys.CONTROL, Keys.ENTER));
        find("#editor[aria-busy=false]");
    }

    void runExample(String title) {
        until(() -> driver.findElement(By.xpath("//*[@id='examples']//button[.='" + title + "']")))
                .click();
        find("#editor[aria-busy=false]");
    }

    WebElement find(String selector) {
        return until(() -> driver.findElement(By.cssSelector(selector)));
    }

    void click(String selector) {
        until(() -> {
            driver.findElement(By.cssSelector(selector)).click();
            return true;
        });
    }

    /** Types at whatever has the focus. */
    void press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    /** The text of all that a selector finds now. */
    List<String> texts(String selector) {
        Object texts = evaluate("[...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    void expect(String selector, String... texts) {
        new WebDriverWait(driver, PATIENCE, POLLING)
                .withMessage(() -> selector + " shows " + texts(selector) + ", not " + List.of(texts))
                .until(page -> texts(selector).equals(List.of(texts)));
    }

    Object evaluate(String expression, Object... arguments) {
        return driver.executeScript("return " + expression, arguments);
    }

    Path download(String name) {
        Path file = downloads.resolve(name);
        until(() -> file.toFile().length() > 0);
        return file;
    }

    /** What the page has written to its console since the last call, uncaught errors included. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private <T> T until(Supplier<T> condition) {
        return new WebDriverWait(driver, PATIENCE, POLLING)
                .ignoring(StaleElementReferenceException.class)
                .until(page -> condition.get());
    }

    @Override
    public void close() {
        driver.quit();
    }
}
