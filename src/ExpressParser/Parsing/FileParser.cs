using ExpressParser.Syntax;
using Pidgin;

namespace ExpressParser.Parsing;

/// <summary>Parses a file one declaration at a time, so that a fault in one does not hide those in the others.</summary>
internal sealed class FileParser(SourceFile file, List<Diagnostic> diagnostics, CancellationToken cancellation)
{
    private const int MostExpectedShown = 6;

    private readonly Token[] _tokens = Tokenizer.Split(file.Text);
    private int _position;

    private Token Current => _tokens[_position];

    public List<SchemaSyntax> ParseSchemas()
    {
        var schemas = new List<SchemaSyntax>();
        do
        {
            int errorsBefore = diagnostics.Count;
            if (Parse(DeclarationGrammar.SchemaHead, _tokens.Length) is { } name)
            {
                List<DeclarationSyntax> declarations = ParseDeclarations();
                schemas.Add(new SchemaSyntax(file, name, declarations, diagnostics.Count > errorsBefore));
            }
            else
            {
                _position = Find(_position + 1, index => _tokens[index].Key == "SCHEMA");
            }
        } while (Current.Kind != TokenKind.End);
        return schemas;
    }

    private List<DeclarationSyntax> ParseDeclarations()
    {
        var declarations = new List<DeclarationSyntax>();
        bool hasJustFailed = false;
        while (Current.Kind != TokenKind.End && Current.Key is not ("END_SCHEMA" or "SCHEMA"))
        {
            cancellation.ThrowIfCancellationRequested();
            int end = EndOfDeclaration();
            Token? tooDeep = NestingGuard.FindTooDeep(_tokens.AsSpan(_position..end));
            if (tooDeep is not null)
            {
                Report(DiagnosticKind.TooDeep, tooDeep, $"This nests more than {Limits.Nesting} levels deep.");
            }

            // The token after the declaration is included, so that there is one to blame for an unfinished declaration.
            IReadOnlyList<DeclarationSyntax>? parsed = tooDeep is null
                ? Parse(DeclarationGrammar.InSchema, end + 1)
                : null;
            declarations.AddRange(parsed ?? []);
            hasJustFailed = parsed is null;
            _position = hasJustFailed ? end : _position;
        }

        if (
            !(hasJustFailed && Current.Kind == TokenKind.End)
            && Parse(DeclarationGrammar.SchemaEnd, _tokens.Length) is null
            && Current.Key == "END_SCHEMA"
        )
        {
            _position++;
        }

        return declarations;
    }

    /// <summary>The index of the next token that starts a declaration of the schema, and not of a function.</summary>
    private int EndOfDeclaration()
    {
        int open = Current.Key is "FUNCTION" or "PROCEDURE" or "RULE" ? 1 : 0;
        bool isInBody = false;
        return Find(_position + 1, index =>
        {
            string key = _tokens[index - 1].Key is "." or "," or "(" ? "" : _tokens[index].Key;
            bool declares =
                key is "ENTITY" or "TYPE" or "CONSTANT" or "SUBTYPE_CONSTRAINT" or "FUNCTION" or "PROCEDURE";

            // No declaration follows a function's statements, so one that seems to means that the function's end is missing.
            bool ends = key is "RULE" or "USE" or "SCHEMA" or "END_SCHEMA" || (declares && (open == 0 || isInBody));
            open +=
                key is "FUNCTION" or "PROCEDURE" ? 1
                : key is "END_FUNCTION" or "END_PROCEDURE" or "END_RULE" && open > 0 ? -1
                : 0;
            isInBody =
                key is "LOCAL" or "RETURN" or "IF" or "REPEAT"
                || (isInBody && key is not ("END_FUNCTION" or "END_PROCEDURE"));
            return ends;
        });
    }

    private int Find(int start, Func<int, bool> matches)
    {
        int index = Math.Min(start, _tokens.Length - 1);
        while (index < _tokens.Length - 1 && !matches(index))
        {
            index++;
        }

        return index;
    }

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
        string[] expected =
        [
            .. result
                .Error.Expected.Select(expectation => expectation.Label)
                .OfType<string>()
                .Distinct()
                .Take(MostExpectedShown),
        ];
        string choices = expected.Length switch
        {
            0 => "something else",
            1 => expected[0],
            _ => $"{string.Join(", ", expected[..^1])} or {expected[^1]}",
        };
        Report(DiagnosticKind.Syntax, found, $"Expected {choices}, but found {Describe(found)}.");
        return null;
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

    private void Report(DiagnosticKind kind, Token token, string message) =>
        diagnostics.Add(new Diagnostic(kind, file, token.Offset, token.End - token.Offset, message));
}
