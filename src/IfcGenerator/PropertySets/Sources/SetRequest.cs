using System.IO.Enumeration;
using ExpressParser;

namespace IfcGenerator.PropertySets.Sources;

/// <summary>The standard's sets that a project asks for, as IfcCodegen.PropertySets.targets lists them.</summary>
/// <param name="Project">The project file, without its text, as the place of diagnostics.</param>
/// <param name="Patterns">Names, in which <c>*</c> and <c>?</c> are wildcards.</param>
internal sealed record SetRequest(SourceFile Project, IReadOnlyList<string> Patterns)
{
    /// <summary>
    /// Each line is a word, a blank and a text: the <c>project</c>'s path, an item's <c>name</c>, or the unevaluated
    /// <c>include</c> of an element with wildcards, which MSBuild takes for a search for files.
    /// </summary>
    public static SetRequest Parse(string text)
    {
        string project = "";
        List<string> patterns = [];
        foreach (string line in text.Split('\n'))
        {
            switch (line.Split(' ', 2, StringSplitOptions.TrimEntries))
            {
                case ["project", string path]:
                    project = path;
                    break;
                case ["name", string name]:
                    patterns.Add(name);
                    break;
                case ["include", string include]:
                    patterns.AddRange(include.Split(';', StringSplitOptions.TrimEntries).Where(IsPatternOfNames));
                    break;
            }
        }

        return new SetRequest(new SourceFile(project, ""), [.. patterns.Distinct()]);
    }

    public static bool Matches(string pattern, string name) =>
        FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false);

    /// <summary>No set of the standard has a dot in its name, so a pattern with one is for files.</summary>
    private static bool IsPatternOfNames(string part) => part.AsSpan().ContainsAny('*', '?') && !part.Contains('.');
}
