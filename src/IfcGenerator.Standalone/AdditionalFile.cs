using IfcGenerator.Disk;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace IfcGenerator.Standalone;

/// <summary>As in a compiler, a file that is missing or binary has no text, and the generators report that.</summary>
internal sealed class AdditionalFile(string path) : AdditionalText
{
    public override string Path => path;

    public override SourceText? GetText(CancellationToken cancellationToken = default)
    {
        string? text = File.Exists(path) ? TextFile.Read(path) : null;
        return text is null ? null : SourceText.From(text);
    }
}
