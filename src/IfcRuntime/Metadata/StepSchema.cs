using System.ComponentModel;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;

namespace IfcCodegen;

/// <summary>
/// A compiled EXPRESS schema. The generator derives one class from this for each schema, such as <c>Ifc4Schema</c>,
/// whose <c>Instance</c> is what a model is opened with.
/// </summary>
public abstract class StepSchema
{
    private readonly object _gate = new();
    private readonly int _typeCount;
    private readonly NamedType?[] _types;
    private readonly DeclarationBuilder?[] _declarations;
    private readonly CombinationCache _combinations = new();
    private NameTable? _names;
    private SchemaBuilder? _description;

    /// <summary>For generated code. Nothing is described until it is used.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected StepSchema(string name, int typeCount, int attributeCount)
    {
        Name = name;
        AttributeCount = attributeCount;
        _typeCount = typeCount;
        _types = new NamedType?[typeCount];
        _declarations = new DeclarationBuilder?[typeCount];
    }

    /// <summary>The name after SCHEMA, which a file's FILE_SCHEMA gives.</summary>
    public string Name { get; }

    /// <summary>Whether the schema states only a part of the releases that it reads, as the core schema does.</summary>
    public bool IsPartial => Description.ReleasePrefixes.Length > 0;

    /// <summary>Every entity and type.</summary>
    public IEnumerable<NamedType> Types => Enumerable.Range(0, _typeCount).Select(TypeAt);

    /// <summary>The clauses of the global RULEs.</summary>
    public IReadOnlyList<SchemaRule> GlobalRules => Description.Rules;

    internal int AttributeCount { get; }

    internal NameTable Names => _names ??= new NameTable(ListDeclarations());

    internal SchemaBuilder Description => _description ??= Build();

    /// <summary>Finds an entity or type by its name in any letter case.</summary>
    public NamedType? FindType(string name) => Names.TryFind(name, out int id) ? TypeAt(id) : null;

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>For generated code: the declaration with an id.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public NamedType TypeAt(int id) => Volatile.Read(ref _types[id]) ?? Load(id);

    /// <summary>For generated code: the entity with an id.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public EntityType EntityAt(int id) => (EntityType)TypeAt(id);

    internal DeclarationBuilder DeclarationOf(int id)
    {
        if (id == NamedType.Undeclared)
        {
            return new DeclarationBuilder(this, id);
        }

        return Volatile.Read(ref _declarations[id]) ?? LoadDeclaration(id);
    }

    /// <summary>
    /// The entity that a record's keyword names. A complex instance's keyword joins its parts with <c>+</c>.
    /// </summary>
    internal EntityType EntityNamed(string keyword)
    {
        if (!keyword.Contains('+', StringComparison.Ordinal))
        {
            return FindType(keyword) as EntityType ?? new EntityType(this, NamedType.Undeclared, keyword);
        }

        return Combine([.. keyword.Split('+', StringSplitOptions.RemoveEmptyEntries).Select(EntityNamed)]);
    }

    internal EntityType Combine(EntityType[] parts)
    {
        var combination = new EntityType(this, parts);
        return combination.IsKnown ? _combinations.Intern(combination) : combination;
    }

    internal StepEntity ObjectFor(EntityType entity, RecordHandle record) => CreateEntity(entity.Id, record);

    internal object ObjectFor(NamedType member, ValueReader value) => ReadSelectMember(member.Id, value);

    /// <summary>The declaration that a generated class or interface stands for.</summary>
    /// <exception cref="ArgumentException">
    /// It has the full name of one of this schema's, but is of another assembly.
    /// </exception>
    internal NamedType? TypeOfClass(Type type)
    {
        if (type.Namespace != GetType().Namespace || !Names.TryFindClass(type.Name, out int id))
        {
            return null;
        }

        if (type.Assembly != GetType().Assembly)
        {
            throw new ArgumentException(
                $"{type.FullName} is not the type that this model's schema has. {TwinAdvice(type)}"
            );
        }

        return TypeAt(id);
    }

    /// <summary>Explains a type that a second run of the generator made from this same schema.</summary>
    internal string TwinAdvice(Type twin) =>
        $"{Name} was generated twice: into {GetType().Assembly.GetName().Name}, which the model was opened with, "
        + $"and into {twin.Assembly.GetName().Name}. Generate it in one project, and refer to that from the others.";

    /// <summary>
    /// For generated code: the kind and names of each declaration, a line each, in the order of their ids.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract string ListDeclarations();

    /// <summary>For generated code: states the global rules.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract void Describe(SchemaBuilder schema);

    /// <summary>For generated code: states one declaration.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract void Describe(int id, DeclarationBuilder declaration);

    /// <summary>For generated code: makes an object of an entity's class for a record.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract StepEntity CreateEntity(int id, RecordHandle record);

    /// <summary>For generated code: reads a defined type or an enumeration as a member of a SELECT.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract object ReadSelectMember(int id, ValueReader value);

    private SchemaBuilder Build()
    {
        var description = new SchemaBuilder(this);
        Describe(description);
        return description;
    }

    private DeclarationBuilder LoadDeclaration(int id)
    {
        lock (_gate)
        {
            if (_declarations[id] is not { } declaration)
            {
                declaration = new DeclarationBuilder(this, id);
                Describe(id, declaration);
                Volatile.Write(ref _declarations[id], declaration);
            }

            return declaration;
        }
    }

    private NamedType Load(int id)
    {
        lock (_gate)
        {
            if (_types[id] is { } loaded)
            {
                return loaded;
            }

            string name = Names.NameAt(id);
            NamedType type = Names.KindAt(id) switch
            {
                DeclarationKind.Entity => new EntityType(this, id, name),
                DeclarationKind.Enumeration => new EnumerationType(this, id, name),
                DeclarationKind.Select => new SelectType(this, id, name),
                _ => new DefinedType(this, id, name),
            };
            Volatile.Write(ref _types[id], type);
            return type;
        }
    }
}
