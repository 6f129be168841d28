using ExpressParser;
using IfcCodegen.Buildings.TemplateRows;
using IfcGenerator.PropertySets.Common;

namespace IfcGenerator.PropertySets.Sources;

/// <summary>A fault that stops a file of property sets from being read.</summary>
internal sealed class MalformedFileException(int offset, string message) : Exception(message)
{
    public int Offset => offset;
}

/// <summary>
/// A company's own file while it is read for one release. It checks names, and reports at their place.
/// </summary>
internal sealed class OwnFile(SourceFile source, ReleaseTypes release, List<Diagnostic> diagnostics)
{
    public string Text => source.Text;

    public ReleaseTypes Release => release;

    public void Warn(int offset, string message) =>
        diagnostics.Add(new Diagnostic(SetDiagnostics.LeftOut, source, offset, 0, message));

    /// <summary>The target in the release's spelling, or null after a warning.</summary>
    public TargetRow? Resolve(TargetRow target, int offset)
    {
        if (release.Find(target.Entity) is { IsEntity: true } entity)
        {
            return target with { Entity = entity.Name };
        }

        string hint = NearName.Hint(target.Entity, release.EntityNames);
        Warn(offset, $"{release.Name} has no entity '{target.Entity}', so no set is offered on it.{hint}");
        return null;
    }

    /// <summary>
    /// The name of a value's type or a referenced entity in the release's spelling, or null after a warning.
    /// </summary>
    public string? ResolveType(string name, bool isEntity, int offset)
    {
        ReleaseType? type = release.Find(name);
        if (type is not null && type.IsEntity == isEntity)
        {
            return type.Name;
        }

        string wanted = isEntity ? "entity" : "type of a single value named";
        string hint = release.AllNames.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? ""
            : NearName.Hint(name, release.AllNames);
        Warn(offset, $"{release.Name} has no {wanted} '{name}', so the property's accessor is untyped.{hint}");
        return null;
    }
}
