package dev.abone.system;

import static java.util.Comparator.comparing;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Story;
import dev.abone.system.stories.BranchAddOn;
import dev.abone.system.stories.CardPayer;
import dev.abone.system.stories.CashPayer;
import dev.abone.system.stories.Decliner;
import dev.abone.system.stories.Discounted;
import dev.abone.system.stories.ExpiringCard;
import dev.abone.system.stories.IyzicoSubscriber;
import dev.abone.system.stories.Leaver;
import dev.abone.system.stories.LostAnswer;
import dev.abone.system.stories.MonthlyWorth;
import dev.abone.system.stories.PrepaidTrial;
import dev.abone.system.stories.PriceRise;
import dev.abone.system.stories.Reminded;
import dev.abone.system.stories.SevenDayRule;
import dev.abone.system.stories.StolenCard;
import dev.abone.system.stories.SummerBreak;
import dev.abone.system.stories.TheBooks;
import dev.abone.system.stories.Upgrader;
import dev.abone.system.stories.YearlyRise;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestFactory;

/** Lives through the stories. They need a new sandbox, so running first saves the start of a second one. */
@Order(1)
class StoriesIT extends Business {
    private final Set<Story> broken = new HashSet<>();

    StoriesIT() {
        super(Shared.ofTheStories());
    }

    @AfterAll
    static void endTheStories() {
        Shared.endTheStories();
    }

    @TestFactory
    Stream<DynamicTest> theFirstMonthsOf2027() {
        return Stream.of(
                        new CardPayer(),
                        new Decliner(),
                        new LostAnswer(),
                        new StolenCard(),
                        new ExpiringCard(),
                        new CashPayer(),
                        new SummerBreak(),
                        new PriceRise(),
                        new Leaver(),
                        new PrepaidTrial(),
                        new IyzicoSubscriber(),
                        Reminded.underContract(),
                        Reminded.underPrepaid(),
                        Reminded.underStandard(),
                        new BranchAddOn(),
                        new Upgrader(),
                        new YearlyRise(),
                        new Discounted(),
                        new MonthlyWorth(),
                        new SevenDayRule(),
                        new TheBooks())
                .flatMap(story -> story.steps().stream())
                .sorted(comparing(Story.Step::date))
                .map(step -> DynamicTest.dynamicTest(
                        step.date() + " " + step.story().getClass().getSimpleName() + ": " + step.what(),
                        () -> take(step)));
    }

    private void take(Story.Step step) throws Throwable {
        Assumptions.assumeTrue(broken.add(step.story()), "An earlier step of this story failed");
        advanceTo(step.date());
        step.action().execute();
        broken.remove(step.story());
    }
}
