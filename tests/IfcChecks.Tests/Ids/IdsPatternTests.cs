using IfcCodegen.Checks.Ids.Values;

namespace IfcCodegen.Checks.Tests.Ids;

public class IdsPatternTests
{
    [Theory]
    [InlineData("b", "abc", false)]
    [InlineData("a|bc", "bc", true)]
    [InlineData("a|bc", "ac", false)]
    [InlineData("a", "a\n", false)]
    [InlineData("^a$", "a", false)]
    [InlineData("^a$", "^a$", true)]
    [InlineData("a.b", "a\rb", false)]
    [InlineData("a b#", "a b#", true)]
    [InlineData("(ab){2,}c?", "ababab", true)]
    [InlineData("[a-z-[aeiou]]+", "xyz", true)]
    [InlineData("[a-z-[aeiou]]+", "xaz", false)]
    [InlineData("[^0-9]", "a", true)]
    [InlineData("[-+a-]+", "-+a", true)]
    [InlineData(@"[\w-]+", "Tür-€", true)]
    [InlineData(@"\w+", "a_b", false)]
    [InlineData(@"\W", "_", true)]
    [InlineData(@"\s", "\u00A0", false)]
    [InlineData(@"[\S\s]+\S", "a\nb", true)]
    [InlineData(@"\i\c*", "_a-1.b", true)]
    [InlineData(@"\i\c*", "1a", false)]
    [InlineData(@"\I\C", "1 ", true)]
    [InlineData(@"\p{Lu}\P{Lu}\p{IsGreek}", "Äbλ", true)]
    [InlineData(@"\d\D\/\.", "1a/.", true)]
    [InlineData(".", "😀", true)]
    [InlineData(".{2}", "😀", false)]
    [InlineData("[😀a]{2}", "😀😀", true)]
    [InlineData("😀", "😁", false)]
    [InlineData(".{1,20000}", "abc", true)]
    public void APatternMeansWhatXsdSays(string pattern, string text, bool matches) =>
        Assert.Equal(matches, new XsdPattern(pattern).IsMatch(text));

    [Theory]
    [InlineData("a*?", "nothing to repeat")]
    [InlineData("(?i)a", "nothing to repeat")]
    [InlineData(@"(a)\1", "no escape")]
    [InlineData(@"\bA", "no escape")]
    [InlineData("(a", "')' is missing")]
    [InlineData("a)", "closes no group")]
    [InlineData("[a", "']' is missing")]
    [InlineData("[]", "empty")]
    [InlineData("[z-a]", "backwards")]
    [InlineData("a{3,2}", "backwards")]
    [InlineData("a{,2}", "count")]
    [InlineData("a{99999999999}", "too large")]
    [InlineData(@"\p{Nope}", "no category")]
    [InlineData(@"a\", "ends in")]
    public void WhatXsdLacksIsRefused(string pattern, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => new XsdPattern(pattern)).Message);

    [Fact]
    public void DeepNestingIsRefused() =>
        Assert.Throws<FormatException>(() => new XsdPattern(new string('(', 100_000)));

    [Fact]
    public void APatternThatWouldBacktrackForEverIsDecided() =>
        Assert.False(new XsdPattern("(a+)+b").IsMatch(new string('a', 10_000)));

    [Fact]
    public void APatternTooLargeForAnAutomatonIsGivenUpWhenItBacktracks()
    {
        var pattern = new XsdPattern("(a|aa){1,50000}[bc]");

        Assert.Throws<UndecidedException>(() => pattern.IsMatch(new string('a', 200)));
        Assert.Throws<UndecidedException>(() => pattern.IsMatch("ab"));
    }
}
