using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using IfcCodegen.Editing;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Opening;
using IfcCodegen.Primitives;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;
using IfcCodegen.Validation;
using IfcCodegen.Writing;

namespace IfcCodegen;

/// <summary>
/// The instances of one STEP file. Opening only indexes the records; each is decoded when it is first read.
/// Any number of threads may read at once, but an edit must have the model, and its views, to itself.
/// </summary>
[DebuggerDisplay("{Schema.Name,nq}, {Count} instances")]
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their mandatory parameters.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads differ in their mandatory parameters.")]
public sealed class StepModel : IDisposable
{
    private readonly Document _document;
    private InstanceImporter? _importer;

    private StepModel(Document document, ModelView records)
    {
        _document = document;
        Records = records;
        records.Facade = this;
    }

    /// <summary>The schema whose types the instances appear as.</summary>
    public StepSchema Schema => Records.Schema;

    /// <summary>The file's header.</summary>
    public StepHeader Header => _document.Header;

    /// <summary>The number of instances, those of unknown types included.</summary>
    public int Count => Store.Rows.Count;

    /// <summary>The bytes of text that the model was read from, after unpacking. Edits do not change it.</summary>
    public long SourceLength => Store.Source.Length;

    /// <summary>
    /// Whether the file ends without <c>END-ISO-10303-21;</c>. Any number of instances may then be missing, so no
    /// answer about the model is sure to be complete. It stays cut short when it is saved.
    /// </summary>
    public bool IsCutShort => _document.Outline.IsCutShort;

    /// <summary>
    /// The code page that was guessed for strings which are neither ASCII nor UTF-8. Null where there are none, or
    /// where <see cref="StepReadOptions.FallbackEncoding"/> named it.
    /// </summary>
    public Encoding? GuessedEncoding => _document.CodePageGuess is null ? null : StringDecoder.DefaultCodePage;

    /// <summary>
    /// What opening found without decoding any record: damage, faults of the header, and a schema that is not the one
    /// named. <see cref="Validate()"/> reports these too.
    /// </summary>
    public IReadOnlyList<Finding> OpeningFindings => FileFindings.Of(_document);

    /// <summary>The records as this model's schema sees them.</summary>
    internal ModelView Records { get; }

    private RecordStore Store => _document.Store;

    /// <summary>
    /// Opens a STEP file or an archive with one in it. The header picks among the schemas. The file is not held open.
    /// </summary>
    /// <exception cref="StepFormatException">It is not a STEP file, or names none of the schemas.</exception>
    /// <exception cref="IOException">It cannot be read.</exception>
    public static StepModel Open(string path, params StepSchema[] schemas) =>
        Open(path, new StepReadOptions(), schemas);

    /// <inheritdoc cref="Open(string, StepSchema[])"/>
    public static StepModel Open(string path, IEnumerable<StepSchema> schemas) =>
        Open(path, new StepReadOptions(), schemas);

    /// <inheritdoc cref="Open(string, StepSchema[])"/>
    public static StepModel Open(string path, StepReadOptions options, params StepSchema[] schemas) =>
        Open(path, options, schemas.AsEnumerable());

    /// <inheritdoc cref="Open(string, StepSchema[])"/>
    public static StepModel Open(string path, StepReadOptions options, IEnumerable<StepSchema> schemas) =>
        Load(workers => SourceFile.Read(path, options, workers), options, schemas);

    /// <summary>Reads a stream to its end and leaves it open. It need not be able to seek.</summary>
    /// <inheritdoc cref="Open(string, StepSchema[])"/>
    public static StepModel Open(Stream stream, params StepSchema[] schemas) =>
        Open(stream, new StepReadOptions(), schemas);

    /// <inheritdoc cref="Open(Stream, StepSchema[])"/>
    public static StepModel Open(Stream stream, IEnumerable<StepSchema> schemas) =>
        Open(stream, new StepReadOptions(), schemas);

    /// <inheritdoc cref="Open(Stream, StepSchema[])"/>
    public static StepModel Open(Stream stream, StepReadOptions options, params StepSchema[] schemas) =>
        Open(stream, options, schemas.AsEnumerable());

    /// <inheritdoc cref="Open(Stream, StepSchema[])"/>
    public static StepModel Open(Stream stream, StepReadOptions options, IEnumerable<StepSchema> schemas)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Load(_ => SourceFile.Read(stream, options), options, schemas);
    }

    /// <summary>Reads a copy of some bytes.</summary>
    /// <inheritdoc cref="Open(string, StepSchema[])"/>
    public static StepModel Open(ReadOnlyMemory<byte> bytes, params StepSchema[] schemas) =>
        Open(bytes, new StepReadOptions(), schemas);

    /// <inheritdoc cref="Open(ReadOnlyMemory{byte}, StepSchema[])"/>
    public static StepModel Open(ReadOnlyMemory<byte> bytes, IEnumerable<StepSchema> schemas) =>
        Open(bytes, new StepReadOptions(), schemas);

    /// <inheritdoc cref="Open(ReadOnlyMemory{byte}, StepSchema[])"/>
    public static StepModel Open(ReadOnlyMemory<byte> bytes, StepReadOptions options, params StepSchema[] schemas) =>
        Open(bytes, options, schemas.AsEnumerable());

    /// <inheritdoc cref="Open(ReadOnlyMemory{byte}, StepSchema[])"/>
    public static StepModel Open(
        ReadOnlyMemory<byte> bytes,
        StepReadOptions options,
        IEnumerable<StepSchema> schemas
    ) => Load(_ => SourceFile.Read(bytes.Span, options), options, schemas);

    /// <summary>Opens a STEP file, or an archive with one in it, without blocking the calling thread.</summary>
    /// <inheritdoc cref="Open(string, StepSchema[])"/>
    public static Task<StepModel> OpenAsync(string path, params StepSchema[] schemas) =>
        OpenAsync(path, new StepReadOptions(), schemas);

    /// <inheritdoc cref="OpenAsync(string, StepSchema[])"/>
    public static Task<StepModel> OpenAsync(string path, StepSchema schema, CancellationToken cancellationToken) =>
        OpenAsync(path, new StepReadOptions(), [schema], cancellationToken);

    /// <inheritdoc cref="OpenAsync(string, StepSchema[])"/>
    public static Task<StepModel> OpenAsync(
        string path,
        IEnumerable<StepSchema> schemas,
        CancellationToken cancellationToken = default
    ) => OpenAsync(path, new StepReadOptions(), schemas, cancellationToken);

    /// <inheritdoc cref="OpenAsync(string, StepSchema[])"/>
    public static Task<StepModel> OpenAsync(string path, StepReadOptions options, params StepSchema[] schemas) =>
        OpenAsync(path, options, schemas, CancellationToken.None);

    /// <inheritdoc cref="OpenAsync(string, StepSchema[])"/>
    public static Task<StepModel> OpenAsync(
        string path,
        StepReadOptions options,
        IEnumerable<StepSchema> schemas,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(options);
        return OfAsync(ModelLoader.LoadAsync(path, options, ModelLoader.Checked(schemas), cancellationToken));
    }

    /// <summary>
    /// Reads a stream to its end, with asynchronous calls only, and leaves it open. It need not be able to seek, so the
    /// body of a web request will do.
    /// </summary>
    /// <inheritdoc cref="Open(string, StepSchema[])"/>
    public static Task<StepModel> OpenAsync(Stream stream, params StepSchema[] schemas) =>
        OpenAsync(stream, new StepReadOptions(), schemas);

    /// <inheritdoc cref="OpenAsync(Stream, StepSchema[])"/>
    public static Task<StepModel> OpenAsync(Stream stream, StepSchema schema, CancellationToken cancellationToken) =>
        OpenAsync(stream, new StepReadOptions(), [schema], cancellationToken);

    /// <inheritdoc cref="OpenAsync(Stream, StepSchema[])"/>
    public static Task<StepModel> OpenAsync(
        Stream stream,
        IEnumerable<StepSchema> schemas,
        CancellationToken cancellationToken = default
    ) => OpenAsync(stream, new StepReadOptions(), schemas, cancellationToken);

    /// <inheritdoc cref="OpenAsync(Stream, StepSchema[])"/>
    public static Task<StepModel> OpenAsync(Stream stream, StepReadOptions options, params StepSchema[] schemas) =>
        OpenAsync(stream, options, schemas, CancellationToken.None);

    /// <inheritdoc cref="OpenAsync(Stream, StepSchema[])"/>
    public static Task<StepModel> OpenAsync(
        Stream stream,
        StepReadOptions options,
        IEnumerable<StepSchema> schemas,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        return OfAsync(ModelLoader.LoadAsync(stream, options, ModelLoader.Checked(schemas), cancellationToken));
    }

    /// <summary>Makes an empty model with a valid header.</summary>
    public static StepModel Create(StepSchema schema) => Of(ModelLoader.Create(schema));

    /// <summary>
    /// The instances of an entity and its subtypes, or of the entities in a SELECT, in the file's order.
    /// <see cref="StepEntity"/> gives them all. Later edits do not change the list.
    /// </summary>
    /// <exception cref="ArgumentException"><typeparamref name="T"/> is not of this model's schema.</exception>
    public IReadOnlyList<T> All<T>()
        where T : class
    {
        ThrowIfDisposed();
        return Records.All<T>();
    }

    /// <summary>
    /// The instances of an entity and its subtypes, or of the entities in a SELECT, in the file's order.
    /// </summary>
    /// <exception cref="ArgumentException">The type is not of this model's schema.</exception>
    public IReadOnlyList<StepEntity> All(NamedType type)
    {
        ArgumentNullException.ThrowIfNull(type);
        ThrowIfDisposed();
        ThrowIfOfOtherSchema(type, nameof(type));
        return Records.All(type);
    }

    /// <summary>
    /// The instances of entities that neither this schema nor the file's own declares, in the file's order. Their
    /// values are in <see cref="StepEntity.RecordValues"/>.
    /// </summary>
    public IReadOnlyList<StepEntity> AllUnknown()
    {
        ThrowIfDisposed();
        return Records.AllUnknown();
    }

    /// <summary>
    /// The instances that are not of a type, and that no chain of references leads to from one that is, in the file's
    /// order. All references of a record count, also those that a view does not show. No object is made for the rest,
    /// and <c>Contains</c> on the list takes constant time after its first call.
    /// </summary>
    /// <exception cref="ArgumentException">The type is not of this model's schema.</exception>
    public IReadOnlyList<StepEntity> AllUnreachableFrom(NamedType type)
    {
        ArgumentNullException.ThrowIfNull(type);
        ThrowIfDisposed();
        ThrowIfOfOtherSchema(type, nameof(type));
        return Records.AllUnreachableFrom(type);
    }

    /// <summary>The instance with an id, or null.</summary>
    public StepEntity? Find(long id)
    {
        ThrowIfDisposed();
        int row = Store.Ids.RowOf(id);
        return row < 0 || Store.Rows.IsRemoved(row) ? null : Records.Instances.At(row);
    }

    /// <summary>
    /// The instances whose attribute is exactly a text, in the file's order. The first call for an attribute builds an
    /// index, which sees later edits.
    /// </summary>
    /// <exception cref="ArgumentException">The attribute is not an explicit one of this model's schema.</exception>
    public IReadOnlyList<StepEntity> FindBy(EntityAttribute attribute, string text)
    {
        ArgumentNullException.ThrowIfNull(attribute);
        ArgumentNullException.ThrowIfNull(text);
        ThrowIfDisposed();
        ThrowIfOfOtherSchema(attribute.DeclaringEntity, nameof(attribute));
        if (attribute.Kind != AttributeKind.Explicit)
        {
            throw new ArgumentException($"{attribute} is computed, and cannot be searched.", nameof(attribute));
        }

        // A redeclaration shares its index with the original, which other entities have too.
        int[] rows = Records.RowsWithText(attribute.Id, text);
        int[] ofEntity = Array.FindAll(rows, row => Records.Layouts.OfRow(row).Type.Is(attribute.DeclaringEntity));
        return new InstanceList<StepEntity>(Records, ofEntity);
    }

    /// <summary>The instance with an id.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    /// <exception cref="InvalidCastException">It is of another type.</exception>
    public T Get<T>(long id)
        where T : class
    {
        StepEntity entity = Find(id)
            ?? throw new KeyNotFoundException(FormattableString.Invariant($"The model has no instance #{id}."));
        return entity.As<T>() ?? throw new InvalidCastException($"{entity} is not of type {typeof(T).FullName}.");
    }

    /// <summary>
    /// Whether all of an instance's record could be read. A damaged one lacks values, and can be removed but not
    /// edited.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is not in this model.</exception>
    public bool IsWhole(StepEntity entity)
    {
        ArgumentNullException.ThrowIfNull(entity);
        ThrowIfDisposed();
        if (entity.Instance.View?.Store != Store)
        {
            throw new ArgumentException($"{entity} is not in this model.", nameof(entity));
        }

        return Store.IsWhole(entity.Instance.Row);
    }

    /// <summary>
    /// The number of instances by the exact name of their entity, unknown names included. No record is decoded for it.
    /// </summary>
    public IReadOnlyDictionary<string, int> CountByEntity() => Store.CountByEntity();

    /// <summary>
    /// The same instances as the types of another schema, usually <c>CoreSchema.Instance</c>, matched by name. An
    /// entity that it lacks appears as its nearest supertype, and an attribute that the model lacks is absent. Edits
    /// show in both.
    /// </summary>
    public StepModel View(StepSchema schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        ThrowIfDisposed();
        return Of(Store.Views.For(schema));
    }

    /// <summary>
    /// Runs a pass over many instances without keeping their objects, which saves memory and garbage collections.
    /// During the call, this thread may get a new object each time that it reads an instance of the model or its views.
    /// Such objects stay valid and are equal, but <see cref="object.ReferenceEquals"/> tells them apart.
    /// </summary>
    public void ReadTransiently(Action read)
    {
        ArgumentNullException.ThrowIfNull(read);
        ThrowIfDisposed();
        InstanceCache.ReadTransiently(Store, read);
    }

    /// <summary>
    /// Checks the file's syntax and header, and every constraint of the schema that it was read with.
    /// </summary>
    public ValidationReport Validate() => Validate(new ValidationOptions());

    /// <inheritdoc cref="Validate()"/>
    public ValidationReport Validate(ValidationOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        ThrowIfDisposed();
        return new Validator(_document, Records, options).Run();
    }

    /// <summary>
    /// Adds a new instance, and every new instance that it refers to. One that is in this model already stays as it is.
    /// An instance of a partial schema, such as the core, becomes one of this model's entity of the same name.
    /// </summary>
    /// <returns>The same object.</returns>
    /// <exception cref="ArgumentException">
    /// This model's schema cannot hold it, or it is or refers to an instance of another model. Nothing is added.
    /// </exception>
    public T Add<T>(T entity)
        where T : StepEntity
    {
        ArgumentNullException.ThrowIfNull(entity);
        ThrowIfDisposed();
        Store.Adopter.Adopt(entity.Reference);
        return entity;
    }

    /// <summary>
    /// Copies an instance of another model of the same schema, with all that it refers to, under new ids. What an
    /// earlier call copied is shared and not copied again. What refers to the instance, such as a relationship, is not
    /// copied.
    /// </summary>
    /// <remarks>
    /// An IFC element would lose its openings, colours and properties, and its units are not converted. Copy one with
    /// <c>CopyElements</c> or <c>Extract</c> of IfcCodegen.Buildings.
    /// </remarks>
    /// <returns>The copy.</returns>
    /// <exception cref="ArgumentException">
    /// It is not of another model of this schema, or leads to a broken record. Nothing is copied.
    /// </exception>
    public T Import<T>(T entity)
        where T : StepEntity
    {
        ArgumentNullException.ThrowIfNull(entity);
        ThrowIfDisposed();
        StepModel native = Of(Store.NativeView);
        native._importer ??= new InstanceImporter(Store);
        int row = native._importer.Import(entity);
        return Store.Views.For(entity.EntityType.Schema).Instances.At(row).As<T>()!;
    }

    /// <summary>
    /// Copies just these records, of this model or others of the same schema, under new ids. A reference to one of them
    /// leads to its copy. The values are not checked against the schema, so a faulty record comes as it is.
    /// </summary>
    /// <param name="originals">The records.</param>
    /// <param name="valuesOf">
    /// The values for a record's copy: its <see cref="StepEntity.RecordValues"/>, or others.
    /// </param>
    /// <returns>The copies, in the same order, in the schema that this model was read with.</returns>
    /// <exception cref="ArgumentException">
    /// A record is damaged or of another schema, or a value is invalid or refers to a record that is neither among them
    /// nor new nor in this model. Nothing is copied.
    /// </exception>
    public IReadOnlyList<StepEntity> CopyRecords(
        IReadOnlyList<StepEntity> originals,
        Func<StepEntity, IReadOnlyList<StepValue>> valuesOf
    )
    {
        ArgumentNullException.ThrowIfNull(originals);
        ArgumentNullException.ThrowIfNull(valuesOf);
        ThrowIfDisposed();
        return RecordCopier.Copy(Store, originals, valuesOf);
    }

    /// <summary>
    /// Removes instances. A reference to one is taken out of the list or set that holds it, and is otherwise unset.
    /// Nothing else is removed, so a relationship may be left with an empty list or without a mandatory value.
    /// </summary>
    /// <remarks>
    /// To remove IFC elements and keep the model valid, use <c>RemoveElements</c> of IfcCodegen.Buildings.
    /// </remarks>
    /// <returns>The instances that lost a reference, in the file's order.</returns>
    /// <exception cref="ArgumentException">One is not in this model. Nothing is removed.</exception>
    public IReadOnlyList<StepEntity> Remove(params StepEntity[] entities) => Remove((IEnumerable<StepEntity>)entities);

    /// <inheritdoc cref="Remove(StepEntity[])"/>
    public IReadOnlyList<StepEntity> Remove(IEnumerable<StepEntity> entities)
    {
        ArgumentNullException.ThrowIfNull(entities);
        ThrowIfDisposed();
        return new InstanceList<StepEntity>(Records, new InstanceRemover(Store).Remove(entities));
    }

    /// <summary>
    /// Starts a group of edits, through this model or any of its views, that is undone unless it is committed.
    /// Transactions may be nested.
    /// </summary>
    public StepTransaction BeginTransaction()
    {
        ThrowIfDisposed();
        return new StepTransaction(_document);
    }

    /// <summary>
    /// Saves the model, as an archive if the extension ends in <c>zip</c>. What was not edited is written byte for
    /// byte. The file is replaced in one step, so a failure leaves the old one whole.
    /// </summary>
    public void Save(string path) => Save(path, new StepWriteOptions());

    /// <inheritdoc cref="Save(string)"/>
    /// <returns>
    /// A warning for a file that is cut short, for each record that could not be written strictly and was copied, for
    /// text that was left out, and for a guessed code page that was written into the strings.
    /// </returns>
    public IReadOnlyList<Finding> Save(string path, StepWriteOptions options)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(options);
        ThrowIfDisposed();
        return ModelSaver.Save(_document, path, options);
    }

    /// <summary>
    /// Writes the model to a stream and leaves it open. What was not edited is written byte for byte.
    /// </summary>
    public void Save(Stream stream) => Save(stream, new StepWriteOptions());

    /// <inheritdoc cref="Save(Stream)"/>
    /// <returns>
    /// A warning for a file that is cut short, for each record that could not be written strictly and was copied, for
    /// text that was left out, and for a guessed code page that was written into the strings.
    /// </returns>
    public IReadOnlyList<Finding> Save(Stream stream, StepWriteOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        ThrowIfDisposed();
        return ModelSaver.Save(_document, stream, options);
    }

    /// <summary>
    /// Saves as <see cref="Save(string)"/> does, without blocking the calling thread. The model must not be edited
    /// until the task has ended.
    /// </summary>
    /// <inheritdoc cref="Save(string, StepWriteOptions)"/>
    public Task<IReadOnlyList<Finding>> SaveAsync(string path, CancellationToken cancellationToken = default) =>
        SaveAsync(path, new StepWriteOptions(), cancellationToken);

    /// <inheritdoc cref="SaveAsync(string, CancellationToken)"/>
    public Task<IReadOnlyList<Finding>> SaveAsync(
        string path,
        StepWriteOptions options,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(options);
        ThrowIfDisposed();
        return ModelSaver.SaveAsync(_document, path, options, cancellationToken);
    }

    /// <summary>
    /// Writes the model to a stream piece by piece, with asynchronous calls only, and leaves it open. The model must
    /// not be edited until the task has ended.
    /// </summary>
    /// <inheritdoc cref="Save(Stream, StepWriteOptions)"/>
    public Task<IReadOnlyList<Finding>> SaveAsync(Stream stream, CancellationToken cancellationToken = default) =>
        SaveAsync(stream, new StepWriteOptions(), cancellationToken);

    /// <inheritdoc cref="SaveAsync(Stream, CancellationToken)"/>
    public Task<IReadOnlyList<Finding>> SaveAsync(
        Stream stream,
        StepWriteOptions options,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        ThrowIfDisposed();
        return ModelSaver.SaveAsync(_document, stream, options, cancellationToken);
    }

    /// <summary>Ends the use of the model, its views and its instances. Disposing of a view does nothing.</summary>
    public void Dispose()
    {
        if (Records == Store.NativeView)
        {
            Store.IsDisposed = true;
        }
    }

    /// <summary>The one public face of a view.</summary>
    internal static StepModel Of(ModelView view)
    {
        if (view.Facade is { } known)
        {
            return known;
        }

        // The native view has had its facade since the file was opened.
        Document document = view.Store.NativeView.Facade!._document;
        lock (document)
        {
            return view.Facade ?? new StepModel(document, view);
        }
    }

    private static StepModel Of(Document document) => new(document, document.Store.NativeView);

    private static async Task<StepModel> OfAsync(Task<Document> loading) => Of(await loading.ConfigureAwait(false));

    private static StepModel Load(
        Func<Workers, SourceFile> read,
        StepReadOptions options,
        IEnumerable<StepSchema> schemas
    )
    {
        ArgumentNullException.ThrowIfNull(options);
        return Of(ModelLoader.Load(read, options, ModelLoader.Checked(schemas)));
    }

    private void ThrowIfDisposed() => Store.ThrowIfDisposed();

    private void ThrowIfOfOtherSchema(NamedType type, string parameterName)
    {
        if (type.Schema == Schema)
        {
            return;
        }

        string hint = type.Schema.Name == Schema.Name ? $" {Schema.TwinAdvice(type.Schema.GetType())}" : "";
        throw new ArgumentException(
            $"{type} is of {type.Schema}, and this model is read as {Schema}.{hint}",
            parameterName
        );
    }
}
