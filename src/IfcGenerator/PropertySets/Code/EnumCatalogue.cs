using IfcCodegen.Buildings.TemplateRows;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.PropertySets.Code;

/// <summary>A generated enum, and the class that holds the texts of its items.</summary>
internal sealed record ItemEnum(string Name, string TextsClass, IReadOnlyList<string> Items);

/// <summary>Names and emits the enums of one release. Properties share one where they share an enumeration.</summary>
internal sealed class EnumCatalogue
{
    private readonly NamePool _typeNames;
    private readonly HashSet<string> _unambiguous;
    private readonly Dictionary<string, ItemEnum> _shared = [];
    private readonly List<ItemEnum> _used = [];

    /// <param name="typeNames">The names of the release's namespace.</param>
    /// <param name="allSets">Unnamed sets too, so that naming one more set renames no enum.</param>
    public EnumCatalogue(NamePool typeNames, IEnumerable<SetRow> allSets)
    {
        _typeNames = typeNames;
        IEnumerable<PropertyRow> enumerated = allSets
            .SelectMany(set => set.Properties)
            .SelectMany(property => property.Parts.Prepend(property))
            .Where(property => property.Items.Count > 0 && !string.IsNullOrWhiteSpace(property.EnumerationName));
        _unambiguous =
        [
            .. enumerated.GroupBy(property => property.EnumerationName!).Where(Agree).Select(uses => uses.Key),
        ];
    }

    /// <param name="property">A property with items.</param>
    /// <param name="ownName">The enum's name if it cannot have its enumeration's.</param>
    public ItemEnum For(PropertyRow property, string ownName)
    {
        if (property.EnumerationName is not { } name || !_unambiguous.Contains(name))
        {
            return Add(ownName, property.Items);
        }

        if (!_shared.TryGetValue(name, out ItemEnum? shared))
        {
            shared = Add(SetNames.Identifier(name), property.Items);
            _shared[name] = shared;
        }

        return shared;
    }

    public IEnumerable<GeneratedFile> Emit(string space) => _used.Select(used => Emit(used, space));

    private static bool Agree(IEnumerable<PropertyRow> uses)
    {
        HashSet<string> items = [.. uses.First().Items];
        return uses.All(use => items.SetEquals(use.Items));
    }

    private static GeneratedFile Emit(ItemEnum used, string space)
    {
        var code = new CodeWriter(space, []);
        var members = new NamePool([]);
        code.Summary("The items that a property may have.");
        code.Open($"internal enum {used.Name}");
        foreach (string item in used.Items)
        {
            code.Summary($"<c>{SetNames.XmlText(item)}</c>");
            code.Line($"{members.Take(SetNames.Identifier(item), "_")},");
        }

        code.Close();
        code.Summary($"How files spell the items of <see cref=\"{used.Name}\"/>, in their order.");
        code.Open($"internal static class {used.TextsClass}");
        string texts = Literals.ArrayOf("string", used.Items.Select(Literals.Text));
        code.Line($"public static readonly string[] All = {texts};");
        code.Close();
        return code.ToFile($"{space}/{used.Name}");
    }

    private ItemEnum Add(string wantedName, IReadOnlyList<string> items)
    {
        string name = _typeNames.Take(wantedName, "Enum");
        var added = new ItemEnum(name, _typeNames.Take($"{name}Texts"), items);
        _used.Add(added);
        return added;
    }
}
