INSERT INTO documents (
        uuid, body
) VALUES (
        json_extract(?1, '$.uuid'), json_extract(?1, '$.body')
)
