using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>Emits the class of an entity.</summary>
internal sealed class EntityEmitter(SchemaPlan plan, CodecEmitter codecs)
{
    private const string CodeAnalysisNamespace = "System.Diagnostics.CodeAnalysis";

    private readonly Dictionary<Entity, ClassPlan> _classes = [];

    private string SetsRequiredMembers => $"[{plan.External(CodeAnalysisNamespace, "SetsRequiredMembers")}]";

    public void Emit(Entity entity, CodeWriter code)
    {
        ClassPlan classPlan = ClassOf(entity);
        string name = plan.NameOf(entity);
        string modifiers = plan.IsAbstract(entity) ? "public abstract partial" : "public partial";
        code.Documented(entity.Text);
        code.Open($"{modifiers} class {name} : {string.Join(", ", BasesOf(classPlan))}");
        EmitConstructors(classPlan, name, code);
        foreach (Property property in classPlan.Own)
        {
            EmitProperty(property, code);
        }

        string entityType = plan.External("IfcCodegen.Metadata", "EntityType");
        code.InheritDoc();
        code.Line($"protected override {entityType} ClassType => {plan.SchemaInstance}.EntityAt({plan.IdOf(entity)});");
        foreach (Entity supertype in classPlan.Added.Where(added => added != entity))
        {
            EmitConversion(name, plan.NameOf(supertype), code);
        }

        code.Close();
    }

    private ClassPlan ClassOf(Entity entity)
    {
        if (!_classes.TryGetValue(entity, out ClassPlan? classPlan))
        {
            ClassPlan? parent = entity.Supertypes.Count > 0 ? ClassOf(entity.Supertypes[0]) : null;
            classPlan = new ClassPlan(plan, entity, parent);
            _classes[entity] = classPlan;
        }

        return classPlan;
    }

    /// <summary>
    /// The base class, and then the interfaces of the selects that the base class is not in by itself.
    /// </summary>
    private string[] BasesOf(ClassPlan classPlan)
    {
        string baseClass = classPlan.Parent is { } parent ? plan.NameOf(parent.Entity) : plan.Runtime("StepEntity");
        return [baseClass, .. plan.Selects.SelectsHolding(classPlan.Added).Select(plan.NameOf)];
    }

    private void EmitConversion(string name, string supertype, CodeWriter code)
    {
        string link = $"<see cref=\"{plan.Global(supertype)}\"/>";
        code.Summary($"The same instance as its supertype {link}, which this class cannot also extend.");
        code.LineFromNet7($"[return: {plan.External(CodeAnalysisNamespace, "NotNullIfNotNull")}(\"value\")]");
        code.Line($"public static implicit operator {supertype}?({name}? value) => value?.As<{supertype}>();");
    }

    private void EmitConstructors(ClassPlan classPlan, string name, CodeWriter code)
    {
        bool isAbstract = plan.IsAbstract(classPlan.Entity);
        Property[] parameters = classPlan.DerivesRequired && !isAbstract ? [.. classPlan.RequiredAndStored] : [];
        bool isPublic = !isAbstract && parameters.Length == 0;
        string access = isPublic ? "public" : "protected";
        code.Summary(
            isPublic ? "A new instance, which is in no model until it is added to one." : "For the classes of subtypes."
        );
        if (classPlan.DerivesRequired)
        {
            code.LineFromNet7(SetsRequiredMembers);
        }

        code.Line($"{access} {name}() {{ }}");
        if (parameters.Length > 0)
        {
            EmitConstructorFor(parameters, name, code);
        }

        code.Gap();
        code.LineFromNet7(SetsRequiredMembers);
        code.Line($"internal {name}({plan.Services("RecordHandle")} record) : base(record) {{ }}");
    }

    private void EmitConstructorFor(Property[] properties, string name, CodeWriter code)
    {
        var pool = new NamePool([]);
        string[] names = Array.ConvertAll(properties, property => pool.Take(Identifiers.Camel(property.Name)));
        IEnumerable<string> parameters = properties.Zip(names, (property, parameter) => $"{property.Type} {parameter}");
        code.Summary("A new instance with the mandatory attributes that this entity does not derive.");
        code.LineFromNet7(SetsRequiredMembers);
        code.Open($"public {name}({string.Join(", ", parameters)})");
        foreach ((Property property, string parameter) in properties.Zip(names))
        {
            code.Line($"{property.Name} = {parameter};");
        }

        code.Close();
    }

    private void EmitProperty(Property property, CodeWriter code)
    {
        EntityAttribute attribute = property.Attribute;
        string hiding = property.Hides ? "new " : "";
        string head = $"public {hiding}{property.Type} {property.Name}";
        string getter = GetterOf(property);
        code.Documented(attribute.Text);
        if (property.IsRequired)
        {
            code.LineFromNet7("required");
        }

        if (attribute.Kind != AttributeKind.Explicit)
        {
            code.Line($"{head} => {getter};");
            return;
        }

        string writer = codecs.WriterOf(attribute.Type);
        string written = property.IsNullable
            ? $"value is {{ }} present ? {writer}(present) : default"
            : $"{writer}(value)";
        code.Open(head);
        code.Line($"get => {getter};");
        code.Line($"set => WriteAttribute({plan.IdOf(attribute)}, {written});");
        code.Close();
    }

    private string GetterOf(Property property)
    {
        string source = $"ReadAttribute({plan.IdOf(property.Attribute)})";
        if (property.IsNullable)
        {
            string read = Read(property.Attribute, "value");
            return $"{source} is {{ HasValue: true }} value ? ({property.Type}){read} : null";
        }

        return Read(property.Attribute, source);
    }

    private string Read(EntityAttribute attribute, string value) =>
        attribute is { Kind: not AttributeKind.Explicit, Type: AggregateType aggregate }
            ? $"{value}.ReadComputedList({codecs.ElementReaderOf(aggregate)})"
            : $"{codecs.ReaderOf(attribute.Type)}({value})";
}
