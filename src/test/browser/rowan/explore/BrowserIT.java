package rowan.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.w3c.dom.Document;

/** The page, as a user works it. {@code mvn -Pbrowser verify} runs this. */
class BrowserIT {
    private static final String LIT = "#replay .lit > .page-name";

    private static Browser browser;
    private Served served;

    @BeforeAll
    static void startBrowser(@TempDir Path downloads) {
        browser = new Browser(downloads);
    }

    @BeforeEach
    void openSample() throws IOException {
        served = Served.sample();
        browser.open(served.explorer.address());
        browser.find("#tree .page");
    }

    @AfterEach
    void thePageHasNoComplaint() {
        List<String> complaints = browser.complaints();
        List<String> errors = browser.texts("#error");
        served.close();
        assertThat(errors).containsExactly("");
        assertThat(complaints).allMatch(complaint -> complaint.contains("status of 422"));
    }

    @AfterAll
    static void stopBrowser() {
        browser.close();
    }

    @Test
    void theFirstSightIsAWholeTreeOfThreeLevels() {
        browser.expect("#tree [data-kind=internal] .key", "35", "15", "25", "50", "60", "70");
        assertThat(browser.texts("#tree [data-kind=leaf] .key")).hasSize(17);
        assertThat(browser.evaluate("""
                [...document.querySelectorAll('#tree .page')].map(page => page.getBoundingClientRect())
                    .every(box => box.left > 244 && box.right < innerWidth && box.bottom < innerHeight)""")).isEqualTo(true);
    }

    @Test
    void aQueryShowsItsRowsItsPlanAndItsCostWithoutIndexes() {
        browser.run("select place, null from sighting where id = 150");
        browser.expect("#rows td", "island", "NULL");
        assertThat(browser.texts("#plan-canvas text")).contains("IndexScan", "estimated 1", "actual 1", "actual 3");
        browser.click("#compare");
        browser.expect("#comparison strong", "3 pages", "17 pages");
    }

    @Test
    void aLookupIsSteppedThroughByKeyboard() {
        browser.runExample("Look up one key");
        browser.expect("#sentence", "Start at the root. 42 is at least 35, so go right, to p23.");
        browser.expect(LIT, "p2");
        for (String page : List.of("p23", "p18", "p27")) {
            browser.press(Keys.ARROW_RIGHT);
            browser.expect(LIT, page);
        }
        browser.expect("#replay .lit .marked ~ .small", "(42, \"Waxwing\", \"garden\", 34)");
        browser.press(Keys.HOME);
        browser.expect(LIT, "p2");
        browser.click("#play");
        browser.expect(LIT, "p27");
    }

    @Test
    void aSplitIsSteppedThroughAndShownBeforeAndAfter() {
        browser.click("#what-if");
        browser.run("insert into bird values (8, 'Avocet', 'coast', 78)");
        browser.click("#steps .reshapes");
        browser.expect("#replay .lit .key", "5", "8", "10", "12");
        browser.expect("#replay .badge", "split", "new");
        browser.click("#back");
        browser.expect("#replay [data-page='11'] .key", "5", "10", "12");
        browser.click("#show-change");
        browser.expect("#replay .badge", "split", "split", "new");
        browser.expect("#replay [data-page='22'] .key", "15", "25", "10", "15", "25");
        browser.expect("#status strong", "rolled back");
        assertThat(served.count("select count(*) from bird")).isEqualTo(17);
    }

    @Test
    void aMergeThatIsKeptChangesTheTree() {
        browser.run("delete from bird where id = 30");
        browser.click("#show-change");
        browser.expect("#replay .badge", "merged", "freed", "merged");
        browser.click("#tree-tab");
        browser.expect("#tree [data-page='12'] .key", "15", "20", "25");
    }

    @Test
    void theHeadingsOfBeforeAndAfterKeepClearOfALoneLeaf() {
        browser.run("create table t (id integer primary key); insert into t values (1)");
        browser.click("#show-change");
        browser.expect("#replay .heading", "Before", "After");
        assertThat(browser.evaluate("""
                document.querySelector('#replay .heading').getBoundingClientRect().right
                    < document.querySelector('#replay .page').getBoundingClientRect().left""")).isEqualTo(true);
    }

    @Test
    void arrowsStepAfterAClickOnTheReplayTab() {
        browser.run("select * from bird where id = 42");
        browser.click("#replay-tab");
        browser.expect(LIT, "p2");
        browser.press(Keys.ARROW_RIGHT);
        browser.expect(LIT, "p23");
    }

    @Test
    void theLegendOfAPageLeadsToItsFields() {
        browser.click("#tree [data-page='27']");
        browser.click("#page-legend [data-kind=checksum]");
        browser.expect("#fields .chosen .swatch", "checksum");
    }

    @Test
    void aPageOpensFromTheTreeFromALinkAndFromTheMap() {
        browser.find("#tree [data-page='18']").sendKeys(Keys.ENTER);
        browser.expect("#page-title", "leaf page of index bird_pkey");
        browser.find("#fields").sendKeys(Keys.ARROW_DOWN);
        browser.expect("#bytes .chosen", "82");
        browser.click("#fields [title='Open page 27']");
        browser.expect("#page-title", "data page of table bird");
        assertThat(browser.texts("#fields td")).contains("(42, \"Waxwing\", \"garden\", 34)");
        browser.click("#file-tab");
        browser.click("#tiles [data-kind=bucket]");
        browser.expect("#page-title", "bucket page of index bird_habitat");
    }

    @Test
    void aLargeNodeSlidesAndItsChildrenUnfold() {
        browser.find("#tree-name").sendKeys("sighting_pkey");
        browser.expect("#tree [data-kind=leaf] .key", "1", "2", "3", "4", "5");
        browser.click("#tree [data-id^=slide1]");
        browser.expect("#tree [data-kind=leaf] .key", "6", "7", "8", "9", "10");
        browser.click("#tree .stub");
        browser.expect("#tree [data-kind=leaf] .key", "6", "7", "8", "9", "10", "30", "31", "32", "33", "34");
    }

    @Test
    void anErrorIsShownWithItsHint() {
        browser.run("select nme from bird");
        assertThat(browser.find("#error").getText()).contains("line 1, column 8", "did you mean name?");
        browser.run("select name from bird");
    }

    @Test
    void markupInValuesAndNamesStaysText() throws Exception {
        String script = "<script>window.hit=1</script>";
        String image = "<img src=x onerror=window.hit=1>";
        browser.run("create table `<b>t</b>` (`" + image + "` text primary key);"
                + "insert into `<b>t</b>` values ('" + script + "'), (chr(1) || chr(65535) || '</text>');"
                + "select *, 1 from `<b>t</b>` where `" + image + "` = '" + script + "'");
        browser.expect("#rows td", script, "1");
        assertThat(browser.texts("#rows th").get(0)).startsWith(image);
        assertThat(browser.texts("#sidebar summary")).anyMatch(name -> name.startsWith("<b>t</b>"));
        browser.click("#replay-tab");
        browser.click("#replay [data-kind=leaf].page");
        browser.find("#fields td");
        assertThat(browser.texts("#sentence").get(0)).contains(script);
        assertThat(browser.texts("#fields td")).contains('"' + script + '"');
        assertThat(browser.evaluate("window.hit")).isNull();
        assertThat(browser.texts("body script, main img, nav img, b")).isEmpty();

        browser.click("#replay-tab");
        browser.click("#replay .save");
        Document saved = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(browser.download("-b-t-b-_pkey-replay.svg").toFile());
        assertThat(saved.getElementsByTagName("script").getLength()).isZero();
        assertThat(saved.getDocumentElement().getTextContent()).contains(script, "</text>");
    }

    @Test
    void aTreeIsSavedAsAnSvgThatStandsAlone() throws IOException {
        browser.click("#tree .save");
        assertThat(Files.readString(browser.download("bird_pkey.svg")))
                .contains(">42</text>", "Waxwing", "fill=\"rgb(")
                .doesNotContain("var(", "class=", "color(");
    }
}
