using IfcGenerator.Planning;
using IfcGenerator.Writing;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcGenerator.Tests;

/// <summary>The generator spells C# without Roslyn, which is the judge here.</summary>
public class SpellingTests
{
    private static IEnumerable<char> AllCharacters => Enumerable.Range(0, char.MaxValue + 1).Select(code => (char)code);

    [Fact]
    public void Every_character_is_quoted_as_the_compiler_would()
    {
        string[] pairs = ["a\U0001F3E0b", "\U000E0FFF", "\uDC00\uD800"];
        foreach (string text in AllCharacters.Select(character => $"a{character}").Concat(pairs))
        {
            Assert.Equal(SymbolDisplay.FormatLiteral(text, quote: true), QuotedText.Of(text));
        }
    }

    [Fact]
    public void Identifiers_have_the_compilers_characters()
    {
        foreach (char character in AllCharacters)
        {
            Assert.Equal(SyntaxFacts.IsIdentifierStartCharacter(character), CSharpWords.CanStartIdentifier(character));
            Assert.Equal(
                SyntaxFacts.IsIdentifierPartCharacter(character),
                CSharpWords.CanContinueIdentifier(character)
            );
        }
    }

    [Fact]
    public void Every_keyword_is_known()
    {
        Assert.All(SyntaxFacts.GetReservedKeywordKinds().Select(SyntaxFacts.GetText), word =>
            Assert.False(Identifiers.IsValid(word))
        );
        Assert.All(SyntaxFacts.GetContextualKeywordKinds().Select(SyntaxFacts.GetText), word =>
        {
            Assert.True(CSharpWords.IsKeyword(word));
            Assert.True(Identifiers.IsValid(word));
        });
    }
}
