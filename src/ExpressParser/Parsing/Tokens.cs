using ExpressParser.Syntax;
using Pidgin;
using static Pidgin.Parser;

namespace ExpressParser.Parsing;

/// <summary>
/// The terminals of the grammar, and the combinators that its rules share. All backtracking is in <see cref="Before"/>.
/// </summary>
internal static class Tokens
{
    public static readonly Parser<Token, Token> Name = Matching(token => token.Kind == TokenKind.Word)
        .Labelled("a name");

    /// <summary>An item of an enumeration, which may be spelled like a keyword.</summary>
    public static readonly Parser<Token, Token> AnyWord = Matching(token =>
            token.Kind is TokenKind.Word or TokenKind.Keyword
        )
        .Labelled("a name");

    /// <summary>The next token, which is not taken. Rules use it to note where a text starts or ends.</summary>
    public static readonly Parser<Token, Token> Next = Lookahead(Parser<Token>.Any);

    public static readonly Parser<Token, Token> Semicolon = Key(";");

    public static Parser<Token, Token> Matching(Func<Token, bool> test) => Parser<Token>.Token(test);

    /// <summary>A keyword or a symbol.</summary>
    public static Parser<Token, Token> Key(string key) => Matching(token => token.Key == key).Labelled(Quoted(key));

    public static Parser<Token, Token> Keys(string label, params string[] keys) =>
        Matching(token => Array.IndexOf(keys, token.Key) >= 0).Labelled(label);

    /// <summary>
    /// Names a rule for the message where a token cannot start it. Pidgin's own label would also replace what the rule
    /// expects further in.
    /// </summary>
    public static Parser<Token, T> Called<T>(
        this Parser<Token, T> rule,
        string label,
        string startKeys,
        params TokenKind[] startKinds
    )
    {
        HashSet<string> keys = [.. startKeys.Split(' ')];
        Parser<Token, Token> start = Matching(token => startKinds.Contains(token.Kind) || keys.Contains(token.Key));
        return Lookahead(start.Labelled(label)).Then(rule);
    }

    public static Parser<Token, bool> Flag(string key) => Key(key).OrNull().Select(found => found is not null);

    /// <summary>
    /// A token that counts only where a symbol follows it, as a label does before its colon. The symbol is passed too.
    /// </summary>
    public static Parser<Token, Token> Before(Parser<Token, Token> token, string symbol) =>
        Try(token.Before(Key(symbol)));

    /// <summary>Pidgin's Optional is avoided, as Native AOT would prepare it for the result of every rule.</summary>
    public static Parser<Token, T?> OrNull<T>(this Parser<Token, T> parser)
        where T : class => parser.Select<T?>(found => found).Or(Parser<Token>.Return<T?>(null));

    public static Parser<Token, IReadOnlyList<T>> OrEmpty<T>(this Parser<Token, IReadOnlyList<T>> parser) =>
        parser.Or(Parser<Token>.Return<IReadOnlyList<T>>([]));

    public static Parser<Token, IReadOnlyList<T>> Repeated<T>(this Parser<Token, T> parser) =>
        parser.Select(Hold).Many().Select(Release);

    public static Parser<Token, IReadOnlyList<T>> Flattened<T>(
        this Parser<Token, IReadOnlyList<IReadOnlyList<T>>> parser
    ) => parser.Select<IReadOnlyList<T>>(groups => [.. groups.SelectMany(group => group)]);

    public static Parser<Token, IReadOnlyList<T>> Listed<T>(this Parser<Token, T> parser, string separator = ",") =>
        parser.Select(Hold).SeparatedAtLeastOnce(Key(separator)).Select(Release);

    public static Parser<Token, T> Inside<T>(this Parser<Token, T> parser, string open = "(", string close = ")") =>
        parser.Between(Key(open), Key(close));

    public static Parser<Token, T> After<T>(this Parser<Token, T> parser, string key) => Key(key).Then(parser);

    private static string Quoted(string key) => char.IsAsciiLetter(key[0]) ? key : $"'{key}'";

    private static Held<T> Hold<T>(T item) => new(item);

    private static IReadOnlyList<T> Release<T>(IEnumerable<Held<T>> items) => [.. items.Select(held => held.Item)];

    /// <summary>
    /// Pidgin's repetitions must be given a struct. Native AOT shares one code among the parsers of all classes, so a
    /// repetition of one class would be prepared for every class, for sequences of those, and so on without end. That
    /// gives the warning IL3054, and megabytes of types that the tool would unpack at each start.
    /// </summary>
    private readonly struct Held<T>(T item)
    {
        public T Item { get; } = item;
    }
}
