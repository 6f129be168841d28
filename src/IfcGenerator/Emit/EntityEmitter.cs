using ExpressParser.Model;
using IfcGenerator.Planning;

namespace IfcGenerator.Emit;

/// <summary>Emits the class of an entity.</summary>
internal sealed class EntityEmitter(SchemaPlan plan, CodecEmitter codecs)
{
    private readonly Dictionary<Entity, ClassPlan> _classes = [];

    private string SetsRequiredMembers =>
        $"[{plan.External("System.Diagnostics.CodeAnalysis", "SetsRequiredMembers")}]";

    public void Emit(Entity entity, CodeWriter code)
    {
        ClassPlan @class = ClassOf(entity);
        string name = plan.NameOf(entity);
        IEnumerable<string> bases = @class
            .Added.SelectMany(plan.Selects.Holding)
            .OfType<SelectType>()
            .Distinct()
            .Select(plan.NameOf)
            .Prepend(@class.Parent is { } parent ? plan.NameOf(parent.Entity) : plan.Runtime("StepEntity"));
        code.Documented(entity.Text);
        code.Block(
            $"public {(plan.IsAbstract(entity) ? "abstract " : "")}partial class {name} : {string.Join(", ", bases)}",
            () =>
            {
                EmitConstructors(@class, name, code);
                @class.Own.ForEach(property => EmitProperty(property, code));
                code.InheritDoc();
                code.Line(
                    $"protected override {plan.External("IfcCodegen.Metadata", "EntityType")} ClassType => {plan.SchemaInstance}.EntityAt({plan.IdOf(entity)});"
                );
                foreach (string other in @class.Added.Where(added => added != entity).Select(plan.NameOf))
                {
                    code.Summary(
                        $"The same instance as its supertype <see cref=\"{plan.Global(other)}\"/>, which this class cannot also extend."
                    );
                    code.Line(
                        $"[return: {plan.External("System.Diagnostics.CodeAnalysis", "NotNullIfNotNull")}(\"value\")]"
                    );
                    code.Line($"public static implicit operator {other}?({name}? value) => value?.As<{other}>();");
                }
            }
        );
    }

    private ClassPlan ClassOf(Entity entity) =>
        _classes.TryGetValue(entity, out ClassPlan? known)
            ? known
            : _classes[entity] = new ClassPlan(
                plan,
                entity,
                entity.Supertypes is [var first, ..] ? ClassOf(first) : null
            );

    private void EmitConstructors(ClassPlan @class, string name, CodeWriter code)
    {
        bool isAbstract = plan.IsAbstract(@class.Entity);
        Property[] parameters =
            @class.DerivesRequired && !isAbstract
                ?
                [
                    .. @class.All.Where(property =>
                        property.IsRequired && @class.Entity.InForce(property.Attribute).Kind == AttributeKind.Explicit
                    ),
                ]
                : [];
        bool isPublic = !isAbstract && parameters.Length == 0;
        code.Summary(
            isPublic ? "A new instance, which is in no model until it is added to one." : "For the classes of subtypes."
        );
        code.Line(
            $"{(@class.DerivesRequired ? SetsRequiredMembers + " " : "")}{(isPublic ? "public" : "protected")} {name}() {{ }}"
        );
        if (parameters.Length > 0)
        {
            var pool = new NamePool([]);
            string[] names = Array.ConvertAll(parameters, property => pool.Take(Identifiers.Camel(property.Name)));
            code.Summary("A new instance with the mandatory attributes that this entity does not derive.");
            code.Line(SetsRequiredMembers);
            code.Block(
                $"public {name}({string.Join(", ", parameters.Zip(names, (property, parameter) => $"{property.Type} {parameter}"))})",
                () =>
                {
                    foreach ((Property property, string parameter) in parameters.Zip(names))
                    {
                        code.Line($"{property.Name} = {parameter};");
                    }
                }
            );
        }

        code.Gap();
        code.Line(
            $"{SetsRequiredMembers} internal {name}({plan.Services("RecordHandle")} record) : base(record) {{ }}"
        );
    }

    private void EmitProperty(Property property, CodeWriter code)
    {
        EntityAttribute attribute = property.Attribute;
        string head =
            $"public {(property.Hides ? "new " : "")}{(property.IsRequired ? "required " : "")}{property.Type} {property.Name}";
        string source = $"ReadAttribute({plan.IdOf(attribute)})";
        string Read(string value) =>
            attribute is { Kind: not AttributeKind.Explicit, Type: AggregateType aggregate }
                ? $"{value}.ReadComputedList({codecs.ElementReaderOf(aggregate)})"
                : $"{codecs.ReaderOf(attribute.Type)}({value})";

        bool isNullable = property.Type.EndsWith('?');
        string getter = isNullable
            ? $"{source} is {{ HasValue: true }} value ? ({property.Type}){Read("value")} : null"
            : Read(source);
        code.Documented(attribute.Text);
        if (attribute.Kind != AttributeKind.Explicit)
        {
            code.Line($"{head} => {getter};");
            return;
        }

        string writer = codecs.WriterOf(attribute.Type);
        code.Block(head, () =>
        {
            code.Line($"get => {getter};");
            code.Line(
                $"set => WriteAttribute({plan.IdOf(attribute)}, {(isNullable ? $"value is {{ }} present ? {writer}(present) : default" : $"{writer}(value)")});"
            );
        });
    }
}
