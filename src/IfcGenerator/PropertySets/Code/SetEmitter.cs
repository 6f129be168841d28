using IfcCodegen.Buildings.TemplateRows;
using IfcGenerator.Planning;
using IfcGenerator.PropertySets.Common;
using IfcGenerator.Writing;

namespace IfcGenerator.PropertySets.Code;

/// <summary>Emits the class of one set, and the extension methods that lead to it.</summary>
internal sealed class SetEmitter
{
    private static readonly string[] Usings =
    [
        "System",
        "System.Collections.Generic",
        "IfcCodegen",
        "IfcCodegen.Buildings",
        "IfcCodegen.CompilerServices",
    ];

    private readonly SetRow _set;
    private readonly ReleaseTypes _release;
    private readonly EnumCatalogue _enums;
    private readonly string _className;
    private readonly string _extensionsName;
    private readonly List<string> _owners;
    private readonly NamePool _members;
    private readonly CodeWriter _code;

    public SetEmitter(SetRow set, ReleaseTypes release, NamePool typeNames, EnumCatalogue enums)
    {
        _set = set;
        _release = release;
        _enums = enums;
        _className = typeNames.Take(SetNames.Identifier(set.Name), "Set");
        _extensionsName = typeNames.Take($"{_className}Extensions");
        _owners = SetOwners.Of(set, release);
        _members = new NamePool([_className, .. NamePool.ObjectMembers, .. SetNames.Reserved]);
        _code = new CodeWriter(release.Namespace, Usings);
    }

    /// <summary>False for a set of types only, on entities that have no type object.</summary>
    public bool HasOwners => _owners.Count > 0;

    public GeneratedFile Emit()
    {
        string summary = Summary(_set.Name, _set.Description, TargetsText());
        _code.Summary(summary);
        _code.Open($"internal sealed class {_className}");
        _code.Line($"private readonly StepEntity {SetNames.OwnerField};");
        _code.Gap();
        _code.Open($"internal {_className}(StepEntity owner)");
        _code.Line($"{SetNames.OwnerField} = owner ?? throw new ArgumentNullException(\"owner\");");
        _code.Close();

        // The library writes no sets of materials and profiles, and makes no complex property.
        bool isWritable = _owners.Exists(owner => _release.Is(owner, ReleaseTypes.AnyOwner));
        foreach (PropertyRow property in _set.Properties)
        {
            if (property.Entity != PropertyRow.Complex)
            {
                EmitProperty(property, isWritable);
            }

            foreach (PropertyRow part in property.Parts)
            {
                EmitProperty(part with { Name = $"{property.Name}.{part.Name}" }, isWritable: false);
            }
        }

        _code.Gap();
        string creation = $"new({SetNames.OwnerField}, {Literals.Text(_set.Name)}, name)";
        _code.Line($"private TypedProperty {SetNames.PropertyMethod}(string name) => {creation};");
        _code.Close();
        EmitExtensions(summary);
        return _code.ToFile($"{_release.Namespace}/{_className}");
    }

    private static string Summary(string name, params string?[] sentences)
    {
        IEnumerable<string> texts = sentences.OfType<string>().Select(SetNames.XmlText);
        return string.Join(' ', texts.Prepend($"<c>{SetNames.XmlText(name)}</c>."));
    }

    private string TargetsText()
    {
        IEnumerable<string> targets = _set.Targets.Select(target =>
            $"{target.Entity}/{target.PredefinedType}".TrimEnd('/')
        );
        return _set.Targets.Count == 0
            ? "Its template names no entity."
            : $"It applies to {string.Join(", ", targets)}.";
    }

    private void EmitProperty(PropertyRow property, bool isWritable)
    {
        string member = _members.Take(SetNames.Identifier(property.Name), "Value");
        Accessor accessor = Accessor.NeedsEnum(property, _release)
            ? Accessor.OfEnum(property, _release, _enums.For(property, $"{_className}_{member}"))
            : Accessor.Of(property, _release);
        string named = $"{SetNames.PropertyMethod}({Literals.Text(property.Name)})";

        _code.Summary(Summary(property.Name, property.Description));
        _code.Open($"public {accessor.Type}? {member}");
        _code.Line($"get => {named}.{accessor.Getter};");
        if (isWritable && accessor.Setter is not null)
        {
            _code.Line($"set => {named}.{accessor.Setter};");
        }

        _code.Close();
    }

    private void EmitExtensions(string summary)
    {
        _code.Summary($"Offers <see cref=\"global::{_release.Namespace}.{_className}\"/> where it applies.");
        _code.Open($"internal static class {_extensionsName}");
        foreach (string owner in _owners)
        {
            _code.Summary(summary);
            _code.Line($"public static {_className} {_className}(this {owner} owner) => new(owner);");
        }

        _code.Close();
    }
}
