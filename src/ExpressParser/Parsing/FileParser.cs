using ExpressParser.Syntax;
using Pidgin;

namespace ExpressParser.Parsing;

/// <summary>
/// Parses a file one declaration at a time, so that a fault in one does not hide those in the others.
/// </summary>
internal sealed class FileParser(SourceFile file, List<Diagnostic> diagnostics, CancellationToken cancellation)
{
    private const int MaxExpectedShown = 6;

    private readonly Token[] _tokens = Tokenizer.Split(file.Text);
    private int _position;

    private Token Current => _tokens[_position];

    public List<SchemaSyntax> ParseSchemas()
    {
        var schemas = new List<SchemaSyntax>();
        do
        {
            int errorsBefore = diagnostics.Count;
            Token? name = Parse(DeclarationGrammar.SchemaHead, _tokens.Length);
            if (name is not null)
            {
                List<DeclarationSyntax> declarations = ParseDeclarations();
                schemas.Add(new SchemaSyntax(file, name, declarations, diagnostics.Count > errorsBefore));
            }
            else
            {
                SkipToNextSchema();
            }
        } while (Current.Kind != TokenKind.End);
        return schemas;
    }

    private static string ListExpected(ParseError<Token> error)
    {
        IEnumerable<string> labels = error.Expected.Select(expectation => expectation.Label).OfType<string>();
        string[] expected = [.. labels.Distinct().Take(MaxExpectedShown)];
        return expected.Length switch
        {
            0 => "something else",
            1 => expected[0],
            _ => $"{string.Join(", ", expected[..^1])} or {expected[^1]}",
        };
    }

    private static string Describe(Token token) =>
        token.Kind switch
        {
            TokenKind.End => "the end of the file",
            TokenKind.Invalid => token.Text,
            TokenKind.String => "a string",
            TokenKind.Keyword => $"the keyword {token.Key}",
            _ => $"'{token.Text}'",
        };

    private void SkipToNextSchema()
    {
        while (Current.Kind != TokenKind.End)
        {
            _position++;
            if (Current.Key == "SCHEMA")
            {
                return;
            }
        }
    }

    private List<DeclarationSyntax> ParseDeclarations()
    {
        var declarations = new List<DeclarationSyntax>();
        bool hasJustFailed = false;
        while (Current.Kind != TokenKind.End && Current.Key is not ("END_SCHEMA" or "SCHEMA"))
        {
            cancellation.ThrowIfCancellationRequested();
            int end = DeclarationExtent.FindEnd(_tokens, _position);
            IReadOnlyList<DeclarationSyntax>? parsed = ParseDeclaration(end);
            hasJustFailed = parsed is null;
            if (parsed is null)
            {
                _position = end;
            }
            else
            {
                declarations.AddRange(parsed);
            }
        }

        // A broken declaration that runs to the end of the file has been reported, and explains a missing END_SCHEMA.
        bool isCutShort = hasJustFailed && Current.Kind == TokenKind.End;
        if (!isCutShort)
        {
            ParseSchemaEnd();
        }

        return declarations;
    }

    private IReadOnlyList<DeclarationSyntax>? ParseDeclaration(int end)
    {
        if (NestingGuard.FindTooDeep(_tokens.AsSpan(_position..end)) is { } tooDeep)
        {
            Report(DiagnosticKind.TooDeep, tooDeep, $"This nests more than {Limits.MaxNesting} levels deep.");
            return null;
        }

        // The token after the declaration is included, so that there is one to blame for an unfinished declaration.
        return Parse(DeclarationGrammar.InSchema, end + 1);
    }

    private void ParseSchemaEnd()
    {
        Token? semicolon = Parse(DeclarationGrammar.SchemaEnd, _tokens.Length);
        if (semicolon is null && Current.Key == "END_SCHEMA")
        {
            _position++;
        }
    }

    /// <summary>
    /// Parses the tokens before <paramref name="end"/> and moves past those that it took, or reports the fault and
    /// gives null.
    /// </summary>
    private T? Parse<T>(Parser<Token, T> parser, int end)
        where T : class
    {
        Result<Token, (T Value, int Length)> result = Parser
            .Map((value, length) => (value, length), parser, Parser<Token>.CurrentOffset)
            .Parse(_tokens.AsSpan(_position..end));
        if (result.Success)
        {
            _position += result.Value.Length;
            return result.Value.Value;
        }

        Token found = result.Error!.Unexpected.GetValueOrDefault(_tokens[end - 1]);
        Report(DiagnosticKind.Syntax, found, $"Expected {ListExpected(result.Error)}, but found {Describe(found)}.");
        return null;
    }

    private void Report(DiagnosticKind kind, Token token, string message) =>
        diagnostics.Add(Diagnostic.At(kind, file, token, message));
}
